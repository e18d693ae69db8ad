package minitest.execution;

import static java.util.Objects.requireNonNull;

import csp.Cancelled;
import org.jspecify.annotations.Nullable;

/**
 * Passes the turn from thread to thread.
 *
 * <p>Each process has a virtual thread, but only the one whose {@link Turn} it is runs. At a step
 * it asks who is next and hands the turn straight on, so nothing in a run needs a lock. When the
 * run is over, the threads that are left get one last turn each, in which every step throws.
 */
final class ContextSwitcher {
    private final Dispatcher dispatcher;
    private final Turn controller = new Turn();
    private @Nullable ProcessState running;

    ContextSwitcher(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    ProcessState running() {
        return requireNonNull(running);
    }

    /** Returns when the run is over and all its threads have ended. */
    void runFrom(ProcessState first, ProcessTable processes) {
        controller.thread = Thread.currentThread();
        handTo(first);
        controller.await();
        for (int i = 0; i < processes.all().size(); i++) {
            windUp(processes.all().get(i));
        }
    }

    /** Returns when it is this process's turn again. */
    void switchFrom(ProcessState process) {
        try {
            ProcessState next = dispatcher.next();
            if (next != process) {
                // Only the running process keeps its interrupt status in its thread, where the JDK looks for it.
                process.interrupted = Thread.interrupted();
                handTo(next);
                process.turn.await();
                restoreInterruptStatus(process);
            }
        } catch (StackOverflowError | OutOfMemoryError exhausted) {
            // The hand-over may be half done and there is no room to mend it: unwind, and give up.
            dispatcher.breakDown(exhausted);
        }
        throwIfOver();
    }

    /** The process has ended the run. Returns when it is its turn to unwind. */
    void stopAt(ProcessState process) {
        controller.grant();
        process.turn.await();
    }

    void throwIfOver() {
        if (dispatcher.isOver()) {
            throw new Cancelled();
        }
    }

    private void handTo(@Nullable ProcessState next) {
        if (next == null) {
            controller.grant();
            return;
        }
        running = next;
        if (next.turn.thread == null) {
            UnstartedThread unstarted = requireNonNull(next.unstarted);
            next.turn.thread = unstarted.thread;
            unstarted.start(() -> live(next));
        } else {
            next.turn.grant();
        }
    }

    private static void restoreInterruptStatus(ProcessState process) {
        if (process.interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void live(ProcessState process) {
        ProcessState next = null;
        try {
            restoreInterruptStatus(process);
            process.proc.live();
            next = dispatcher.isOver() ? null : dispatcher.retire(process);
        } catch (StackOverflowError | OutOfMemoryError exhausted) {
            dispatcher.breakDown(exhausted);
        } catch (RuntimeException | Error ours) {
            dispatcher.breakDown(new InternalError("the explorer failed: " + ours, ours));
        }
        handTo(next);
    }

    private void windUp(ProcessState process) {
        Thread thread = process.turn.thread;
        if (thread == null) {
            return;
        }
        if (!process.ended) {
            running = process;
            process.proc.cancelQuietly();
            process.turn.grant();
        }
        try {
            thread.join();
        } catch (InterruptedException e) {
            throw new IllegalStateException("interrupted while winding up a schedule", e);
        }
    }
}
