package minitest.model.call;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SortedMap;
import minitest.model.Sharing;
import org.jspecify.annotations.Nullable;

/** Tells which of a map's keys are the same, without calling the program's {@code equals}, which it would notice. */
final class Keys {
    private static final int DEPTH = 4;

    private record Identity(@Nullable Object thing) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Identity identity && identity.thing == thing;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(thing);
        }
    }

    private Keys() {}

    /** Keys whose places are equal are the same key to the map. */
    static Object placeOf(Object map, @Nullable Object key) {
        return map instanceof IdentityHashMap<?, ?> ? new Identity(key) : shapeOf(key, DEPTH);
    }

    /** Whether the converse holds too. A comparator or a hand-written {@code equals} may overlook differences. */
    static boolean isExact(Object map, @Nullable Object key) {
        return !(map instanceof SortedMap<?, ?> sorted && sorted.comparator() != null)
                && (key == null || key instanceof Record || !ClassInfo.of(key).definesEquals());
    }

    private static Object shapeOf(@Nullable Object key, int depth) {
        if (key instanceof String || key instanceof Integer) {
            return key;
        }
        if (key == null || depth == 0) {
            return new Identity(key);
        }
        ClassInfo type = ClassInfo.of(key);
        List<Object> shape = new ArrayList<>();
        if (type.isJdks() && key instanceof List<?> list) {
            list.forEach(element -> shape.add(shapeOf(element, depth - 1)));
        } else if (type.isJdks() && type.sharing() != Sharing.MODELLED) {
            return key;
        } else if (type.definesEquals()) {
            shape.add(key.getClass());
            ClassInfo.ownValuesIn(key).forEach(value -> shape.add(shapeOf(value, depth - 1)));
        } else {
            return new Identity(key);
        }
        return shape;
    }
}
