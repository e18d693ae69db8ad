package csp.runtime;

import org.jspecify.annotations.Nullable;

/**
 * The seam under every channel and lock: they never touch a thread, a clock or a random number
 * except through here, so one implementation of them runs both live and under an explorer.
 *
 * <p>Only {@link #step} and {@link #park} may hand control to another process, and neither is ever
 * called with one of the library's own locks held.
 */
public interface Scheduler {
    /** The deadline of a wait that has none. */
    long FOREVER = Long.MAX_VALUE;

    /** Arranges for {@link CspProcess#live} to be called on a thread of its own. */
    void spawn(CspProcess proc);

    /**
     * May keep the caller busy for a moment, in case the wait is that short. Says whether it was.
     *
     * @param slack how many values the partner can go on to send or receive without the caller
     */
    default boolean spinUntilEnded(Wait wait, int slack) {
        return false;
    }

    /** Suspends the caller until it is woken or the clock reaches the deadline. May return early. */
    void park(Wait wait);

    /** Lets a parked process go on. */
    void wake(CspProcess proc);

    /** Gets a cancelled process out of whatever it does outside the library, such as I/O. */
    void interrupt(CspProcess proc);

    /** Picks one of {@code 0} to {@code options - 1}. */
    int choose(int options);

    /** Nanoseconds since 1970. Never runs backwards. */
    long now();

    /** The caller is about to do something that others can notice: a place to switch. */
    default void step(Op op, Object target) {}

    /** The same, for a step that will wait its turn if it must, and is none the wiser for having waited. */
    default void stepInLine(Op op, Object target) {
        step(op, target);
    }

    /**
     * The caller uses shared state outside any step on it, so an explorer must know that order matters
     * here. A process or a scope stands for whether it is cancelled.
     */
    default void touch(Object thing, boolean changes) {}

    /** The caller's process is about to end. */
    default void ending() {}

    /** What came of the caller's last step. */
    void did(Op op, Object target, @Nullable Object value);

    /** Whether the caller can tell yet that this process, which has ended, has ended. */
    default boolean endIsVisible(CspProcess ended) {
        return true;
    }

    /** The caller's wait has just closed a cycle of locks. */
    void hung(Hang cycle);
}
