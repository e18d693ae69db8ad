package minitest.execution;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The right of one thread to run. Handing it over also hands over all that the giver wrote. */
final class Turn {
    /** Null until the thread's first turn. */
    @Nullable
    Thread thread;

    private volatile boolean granted;

    void grant() {
        granted = true;
        LockSupport.unpark(thread);
    }

    void await() {
        boolean interrupted = false;
        while (!granted) {
            LockSupport.park();
            interrupted |= Thread.interrupted();
        }
        granted = false;
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
