package minitest.model;

/** What sort of thing an object is: how its memory is laid out or, if it is modelled, what a report calls it. */
public enum Kind {
    ARRAY,
    LIST,
    MAP,
    /** Sets and queues, whose elements are all structure. */
    COLLECTION,
    ENTRY,
    ITERATOR,
    SPLITERATOR,
    FUNCTION,
    /** Of csp or minitest, which speak to the explorer themselves. */
    WORKBOOK,
    ATOMIC,
    THREAD,
    PARKING,
    READ_WRITE_LOCK,
    STAMPED_LOCK,
    LOCK,
    CONDITION,
    SEMAPHORE,
    LATCH,
    BARRIER,
    EXCHANGER,
    QUEUE,
    POOL,
    TIMER,
    FUTURE,
    STREAM,
    SYNCHRONIZER,
    OTHER;

    public boolean holdsElements() {
        return this == LIST || this == MAP || this == COLLECTION;
    }
}
