package jdk.bytecode;

import java.lang.reflect.Modifier;

/**
 * Where a value may have come from, as seen from the call that is being analysed.
 *
 * @param index which argument it belongs to, or {@link #RECEIVER}
 * @param name the field that it was last read from, or the place where it was made
 * @param isExact whether it is known to be of that very type, and of no subclass
 */
public record Origin(Kind kind, int index, String name, Class<?> type, boolean isExact) {
    public static final int RECEIVER = -1;

    public enum Kind {
        /** The receiver or an argument. */
        PASSED,
        /** What is reached from one through fields and elements. */
        PART,
        /** What one gave back from a method that could not be followed. */
        ANSWER,
        /** An object or a lambda that the call made. */
        FRESH,
        /** Anything else, such as what a static field holds. */
        ELSEWHERE
    }

    static final Origin ELSEWHERE = new Origin(Kind.ELSEWHERE, 0, "a static", Object.class, false);

    static Origin of(Kind kind, int index, String name, Class<?> type) {
        return new Origin(kind, index, name, type, !type.isArray() && Modifier.isFinal(type.getModifiers()));
    }

    static Origin fresh(String place, Class<?> type) {
        return new Origin(Kind.FRESH, 0, place, type, true);
    }

    /** What is known of it once it has passed a cast. */
    Origin as(Class<?> narrower) {
        return isCallers() && !isExact && !narrower.isAssignableFrom(type) ? of(kind, index, name, narrower) : this;
    }

    /** Whether the caller had it, or could get at it, before the call. */
    public boolean isCallers() {
        return kind == Kind.PASSED || kind == Kind.PART || kind == Kind.ANSWER;
    }

    public boolean is(int passed) {
        return kind == Kind.PASSED && index == passed;
    }

    public boolean isOrIsPartOf(int passed) {
        return (kind == Kind.PASSED || kind == Kind.PART) && index == passed;
    }

    @Override
    public String toString() {
        String whole = index == RECEIVER ? "the receiver" : "argument " + index;
        return kind == Kind.PASSED ? whole : isCallers() ? name + " of " + whole : name;
    }
}
