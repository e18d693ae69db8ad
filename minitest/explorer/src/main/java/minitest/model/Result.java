package minitest.model;

/** What a method's result has to do with its source: the receiver or, for a static method, the first argument. */
public enum Result {
    UNRELATED,
    /** A view, iterator or stream of all of the source. */
    VIEW,
    /** A view of the part that the last two arguments give, if they are indexes. */
    PART,
    REVERSED,
    KEYS,
    ENTRIES,
    UNMODIFIABLE,
    SYNCHRONIZED,
    /** It may go on using the receiver and the arguments, as a writer does its stream. */
    WRAPPER,
    /** An {@code IntStream} that reads the receiver only when its terminal operation begins. */
    LATE_BINDING,
    /** A map whose {@code get} may be a change. */
    LINKED_MAP,
    /** The array that was passed or supplied, filled from the source. */
    FILLED_ARRAY,
    /** A set or a map whose order differs from one JVM to the next. */
    UNORDERED;

    public boolean isView() {
        return this != UNRELATED && compareTo(SYNCHRONIZED) <= 0;
    }
}
