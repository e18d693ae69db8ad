package minitest.model;

/** What a call does to its receiver, or to one of its arguments. */
public enum Effect {
    /** Nothing; or it is only stored. */
    NONE(false),
    /** Reads the structure: the size, or which keys there are. */
    PEEK(false),
    /** Makes a view or a stream, which reads nothing until it is used. */
    OPEN(false),
    /** Reads the structure and all the elements, of an argument in any number of calls. One declared Object is stored. */
    SCAN(false),
    /** A scan of an argument in one call, such as {@code toArray}. */
    COPY(false),
    /** A scan of an argument through its iterator, which a synchronised wrapper does not lock. */
    ITERATE(false),
    /** A scan, and then each element's {@code toString}. */
    SHOW(false),
    /** A scan, and then each element's {@code equals} or {@code hashCode}. */
    COMPARE(false),
    /** Reads the element that the first argument names. */
    GET(false),
    GET_FIRST(false),
    GET_LAST(false),
    /** Returns a copy of one of a map's entries. */
    GET_ENTRY(false),
    /** Reads one element after another, and hands each to a callback. */
    TRAVERSE(false),
    NEXT(false),
    PREVIOUS(false),
    /** May read something. */
    DOUBTFUL_READ(false),
    /** Writes one element: the one that the first argument names, or that an iterator or entry is at. */
    SET(true),
    /** Writes the structure if the size changes, and otherwise perhaps the value of its key. */
    PUT(true),
    PUT_ALL(true),
    /** Writes all the elements, but not the structure. */
    OVERWRITE(true),
    /** Writes the structure if the size changes. */
    RESIZE(true),
    /** A scan, and then a resize. */
    FILTER(true),
    /** Writes the structure, which conflicts with every other use. */
    CHANGE(true),
    /** Reads the structure, and may write anything, as a calendar does when it works out its fields. */
    DOUBTFUL_WRITE(true),
    /** The default: it may read or write anything. */
    DOUBT(true);

    public final boolean mayWrite;

    Effect(boolean mayWrite) {
        this.mayWrite = mayWrite;
    }
}
