package minitest.model;

/** What a step on a thread-safe object orders, in the words of {@code VarHandle}'s access modes. */
public enum Ordering {
    VOLATILE,
    ACQUIRE,
    RELEASE,
    /** Nothing, unless there is a fence. */
    OPAQUE
}
