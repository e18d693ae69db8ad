package minitest.model;

/** How an object that is not rewritten copes with being used by several processes. */
public enum Sharing {
    /** It never changes, or nobody can tell. */
    HARMLESS,
    /** It has no state itself, though a subclass may. */
    STATELESS,
    /** Its own code runs on the model, and tells the explorer what it does. */
    MODELLED,
    /** Not at all: it needs a lock around it. */
    UNSAFE,
    /** Its calls hold its monitor. */
    SYNCHRONIZED,
    /** An atomic or a concurrent collection: each call is a step. */
    CONCURRENT,
    /** Its calls use only itself and their arguments, but how is not known. So sharing it is a doubt. */
    OPAQUE,
    /** The default. Any use of it is a doubt. */
    UNKNOWN;

    public boolean isWatched() {
        return compareTo(UNSAFE) >= 0;
    }
}
