package minitest.model;

/** How one of the JDK's objects copes with being used by several processes. */
enum Sharing {
    /** It never changes, or its own code tells the explorer what it does. */
    HARMLESS,
    /** Not at all: it needs a lock around it. */
    UNSAFE,
    /** Every call holds its monitor. */
    SYNCHRONIZED,
    /** An atomic or a concurrent collection. */
    CONCURRENT,
    /** The default. Using it is a doubt. */
    UNKNOWN
}
