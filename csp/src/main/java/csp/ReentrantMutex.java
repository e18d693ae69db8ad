package csp;

/** A {@link Mutex} that its holder may lock again. It is free after as many unlocks. */
public final class ReentrantMutex extends AbstractMutex implements Locker {
    public ReentrantMutex() {
        super(null, true);
    }

    /** With a name for reports. */
    public ReentrantMutex(String name) {
        super(name, true);
    }
}
