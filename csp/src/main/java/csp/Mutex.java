package csp;

/**
 * A lock that one process holds at a time, granted in order of asking. It is not reentrant: locking
 * it twice is a deadlock. Unlike in Go, only its holder may unlock it; that is what makes a cycle
 * of waiters certain enough to report at once.
 */
public final class Mutex extends AbstractMutex implements Locker {
    public Mutex() {
        super(null, false);
    }

    /** With a name for reports. */
    public Mutex(String name) {
        super(name, false);
    }
}
