package minitest.execution;

import csp.Body;
import csp.runtime.CspProcess;
import csp.runtime.Hang;
import csp.runtime.LockCycle;
import csp.runtime.Op;
import csp.runtime.Scheduler;
import csp.runtime.Wait;
import minitest.model.locks.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Lets Java's threads be processes of a run. They belong to its outermost scope, so no inner {@code
 * run} waits for them, and the run ends as a JVM does: when only daemons are left.
 */
public final class ThreadLifecycle {
    private final Execution execution;
    private final Dispatcher dispatcher;
    private @Nullable UnstartedThread nextThread;
    private int daemons;
    private boolean hadDaemons;
    private int workers;

    ThreadLifecycle(Execution execution, Dispatcher dispatcher) {
        this.execution = execution;
        this.dispatcher = dispatcher;
    }

    public CspProcess start(String name, boolean daemon, UnstartedThread unstarted, Body body) {
        nextThread = unstarted;
        CspProcess proc = dispatcher
                .root()
                .start(daemon ? CspProcess.Role.BACKGROUND : CspProcess.Role.CHILD, name, ending(body));
        daemons += daemon ? 1 : 0;
        hadDaemons |= daemon;
        touchCounts();
        return proc;
    }

    /** Unlike a cancellation, it must itself get the process out of a wait on a channel. */
    public void interrupt(CspProcess proc) {
        execution.touch(proc, true);
        execution.interrupt(proc);
        execution.wake(proc);
    }

    public boolean isInterrupted(CspProcess proc) {
        ProcessState process = execution.processes.of(proc);
        // Another's status is cleared by steps that count as only reading it.
        execution.touch(proc, process != execution.running());
        return process == execution.running() ? Thread.currentThread().isInterrupted() : process.interrupted;
    }

    /** For one who waits for the end. Once this has said yes, everybody can tell. */
    public boolean seeEnd(CspProcess proc) {
        execution.happensBefore.acquire(proc);
        ProcessState process = execution.processes.of(proc);
        execution.touch(process, false);
        process.endSeen |= process.ended;
        return process.ended;
    }

    /** For one who only asks. A thread that has taken its last step may still be on its way out. */
    public boolean looksEnded(CspProcess proc) {
        execution.touch(execution.processes.of(proc), true);
        return (!execution.processes.of(proc).ended || execution.endIsVisible(proc)) && seeEnd(proc);
    }

    public boolean isKnownToHaveEnded(CspProcess proc) {
        return execution.processes.of(proc).endSeen;
    }

    /** Of a thread that has been started and has not ended. */
    public Thread.State stateOf(CspProcess proc) {
        execution.happensBefore.seesEveryOrder();
        Wait wait = execution.processes.of(proc).parkedIn;
        if (wait == null) {
            return Thread.State.RUNNABLE;
        }
        if (wait.deadline() != Scheduler.FOREVER) {
            return Thread.State.TIMED_WAITING;
        }
        return wait.op() == Op.LOCK && wait.target() instanceof Monitor ? Thread.State.BLOCKED : Thread.State.WAITING;
    }

    void setInterruptStatus(ProcessState process) {
        if (process == execution.running()) {
            Thread.currentThread().interrupt();
        } else {
            process.interrupted = true;
        }
        if (process.javaThread != null) {
            process.javaThread.interrupted();
        }
    }

    /** The running process is about to wait for a lock. Ends the run if that closes a cycle of them. */
    public void checkForCycle(Wait wait) {
        Hang cycle = LockCycle.closedBy(wait);
        if (cycle != null) {
            execution.hung(cycle);
        }
    }

    /** Daemons may get a little further between the last step of the last other thread and the exit. */
    Body ending(Body body) {
        return () -> {
            body.call();
            execution.running().optimisticReads.settle(false);
            touchCounts();
            if (daemons > 0 && workers == 1 && execution.running().proc.role() != CspProcess.Role.BACKGROUND) {
                execution.step(Op.CALL, this);
            }
        };
    }

    void started(ProcessState process) {
        process.isThread = nextThread != null;
        process.unstarted = nextThread == null ? new UnstartedThread(true) : nextThread;
        nextThread = null;
        workers += process.proc.role() == CspProcess.Role.BACKGROUND ? 0 : 1;
    }

    void ended(ProcessState process) {
        touchCounts();
        process.interrupted = Thread.interrupted();
        if (process.proc.role() != CspProcess.Role.BACKGROUND) {
            workers--;
        } else if (process.isThread) {
            daemons--;
        }
        if (process.javaThread != null) {
            process.javaThread.ended();
        }
    }

    /** Once there are daemons, it matters who ends last. */
    private void touchCounts() {
        if (hadDaemons) {
            execution.touch(this, true);
        }
    }

    boolean onlyDaemonsAreLeft() {
        return workers == 0 && daemons > 0;
    }
}
