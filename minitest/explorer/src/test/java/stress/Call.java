package stress;

import module java.base;

/**
 * The source of a call, as the body of a lambda. In it, {@code $} stands for the shared object, {@code OTHER} for the
 * second one, {@code INNER} for some call on the second one, {@code #} for 1, 2 or 3, and {@code E} for the elements' type.
 *
 * @param receiver the type that has the call
 * @param suitsOther which subjects can be the second object, if it uses one
 */
record Call(Class<?> receiver, String source, Risk risk, Predicate<Subject> suitsOther) {
    /** What a program with the call may rightly be accused of. */
    enum Risk {
        NONE,
        /** Nothing, but it tends to excuse the whole program from the comparison. */
        DOUBTED,
        /** A race, if the object's traversals need a lock and the caller does not hold it. */
        TRAVERSES,
        RACES,
        /** A deadlock: it may wait for ever, or make another call do so. */
        HANGS
    }

    boolean takesOther() {
        return source.contains("OTHER");
    }

    boolean hasInner() {
        return source.contains("INNER");
    }

    boolean usesOther() {
        return takesOther() || hasInner();
    }
}
