package minitest.dpor;

/** A way of using something that processes share. The order of two uses matters only if they are dependent. */
public enum Touch {
    READ,
    WRITE,
    /** Adds to a count, or waits for it: all such uses come to the same in any order. */
    TALLY,
    /** Puts into a queue, waiting if need be. Unlocking is one, too. */
    PUT,
    /** Takes from a queue, waiting if need be. Locking is one, too. */
    TAKE;

    boolean dependsOn(Touch other) {
        if (this == other) {
            return this != READ && this != TALLY;
        }
        return !((this == PUT && other == TAKE) || (this == TAKE && other == PUT));
    }
}
