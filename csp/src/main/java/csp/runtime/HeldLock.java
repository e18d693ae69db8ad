package csp.runtime;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A lock that knows who holds it, so that a holder can put it down to wait for a signal. */
public abstract class HeldLock extends Synchronizer {
    /** All that one process has of the lock: taken by this kind of step, this many times. */
    protected record Hold(Op takenBy, int times) {
        public Hold {}
    }

    protected HeldLock(String kind, @Nullable String name) {
        super(kind, name);
    }

    /** Throws {@link IllegalStateException} if the caller has none. */
    protected abstract Hold holdToWaitOn();

    protected abstract void releaseHold(Hold hold);

    /** Joins the waiters, lets go of the lock entirely, and takes it back after the wait. */
    final void waitIn(WaitSet waiters, @Nullable Duration limit) {
        Hold hold = holdToWaitOn();
        Ticket ticket = waiters.join(limit);
        releaseHold(hold);
        try {
            waiters.await(ticket);
        } finally {
            // Even when cancelled: the caller's own finally block is about to unlock.
            enter(hold.takenBy(), hold.times(), false);
        }
    }
}
