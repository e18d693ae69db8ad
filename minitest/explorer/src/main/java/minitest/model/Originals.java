package minitest.model;

import minitest.model.jdk25.Copies;

/** Tells which class of the JDK's an object stands for. In the browser a copy has no loader of its own, only its name. */
public final class Originals {
    private Originals() {}

    /** Whether its class is a copy, and not the program's own, even one that extends a copy. */
    public static boolean isCopy(Object thing) {
        return thing.getClass().getName().startsWith(Copies.PREFIX);
    }

    /** Whether its class is the copy of this one, or is nested in that. */
    public static boolean isPartOf(Object thing, Class<?> original) {
        String name = thing.getClass().getName();
        int nested = name.indexOf('$');
        return (nested < 0 ? name : name.substring(0, nested)).equals(Copies.PREFIX + original.getName());
    }

    /** For a copy, its original's. In the copies' own code this takes the place of {@link Class#getName}. */
    public static String getName(Class<?> type) {
        return type.getName().replace(Copies.PREFIX, "");
    }
}
