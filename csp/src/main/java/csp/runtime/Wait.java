package csp.runtime;

import static java.util.stream.Collectors.joining;

import csp.Cancelled;
import csp.StuckException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * One spell of blocking by one process.
 *
 * <p>A partner, a timeout and a cancellation may all try to end it at once. Each must win a single
 * compare-and-set first, and the losers change nothing. That is why exactly one case of a select
 * fires, and why a value is never handed to a process that has stopped waiting for it.
 */
public final class Wait {
    private enum Ending {
        TIMED_OUT,
        SPURIOUS,
        CANCELLED
    }

    private static final VarHandle OUTCOME = outcomeHandle();

    private final CspProcess proc;
    private final Op op;
    private final Object target;
    private final long limit;
    private final boolean cancellable;

    /** Null while waiting; then a ticket, an ending, or the exception to throw. */
    private volatile @Nullable Object outcome;

    /** Set before the last look at the outcome. Until then, whoever ends the wait has nobody to wake. */
    private volatile boolean parking;

    /** Null unless it waits on a timed channel. */
    private @Nullable WaitTimers timers;

    Wait(CspProcess proc, Op op, Object target, long limit, boolean cancellable) {
        this.proc = proc;
        this.op = op;
        this.target = target;
        this.limit = limit;
        this.cancellable = cancellable;
    }

    public CspProcess proc() {
        return proc;
    }

    public Op op() {
        return op;
    }

    public Object target() {
        return target;
    }

    /** When the process must wake, if nobody wakes it: to time out, or to fire a timed channel. */
    public long deadline() {
        return timers == null ? limit : Math.min(limit, timers.next());
    }

    /** Call it before queueing a ticket on that channel. */
    public void keepTimeFor(Timed channel) {
        if (timers == null) {
            timers = new WaitTimers();
        }
        timers.add(channel);
    }

    /** Whether its deadline may be that of an alarm or a ticker, and not a time limit of its own. */
    public boolean keepsTime() {
        return timers != null;
    }

    /**
     * Blocks until the wait ends.
     *
     * @return the ticket that was served, or null if the deadline came first
     */
    public @Nullable Ticket await() {
        return await(0);
    }

    /** The same, on a channel whose buffer holds this many values. */
    public @Nullable Ticket await(int capacity) {
        Scheduler scheduler = proc.scheduler();
        boolean interrupted = false;
        if (!scheduler.spinUntilEnded(this, capacity)) {
            parking = true;
        }
        while (outcome == null) {
            if (timers != null) {
                timers.update();
            }
            scheduler.park(this);
            if (Thread.interrupted()) {
                interrupted = true;
                cancel();
            }
            if (outcome == null && deadline() != Scheduler.FOREVER) {
                lookAtTheClock(scheduler);
            }
        }
        proc.stopWaiting();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (outcome == Ending.CANCELLED) {
            throw new Cancelled();
        }
        if (outcome instanceof StuckException stuck) {
            throw SourceLine.thrownHere(stuck);
        }
        return outcome instanceof Ticket ticket ? ticket : null;
    }

    /** After a nudge the process only goes back to sleep: to an explorer, that waking is no step of its own. */
    private void lookAtTheClock(Scheduler scheduler) {
        boolean busy = timers != null && (timers.isOutOfDate() || timers.fire(scheduler));
        if (!busy && scheduler.now() >= limit) {
            settle(Ending.TIMED_OUT);
        }
    }

    /** Has the process work out its deadline again. It keeps its place in every queue. */
    void nudge() {
        if (timers != null && isOpen()) {
            timers.markOutOfDate();
            proc.scheduler().wake(proc);
        }
    }

    /** For example "waits to receive from orders or to send on bills". */
    public String describe(Names names) {
        if (target instanceof Offers select && !select.offers().isEmpty()) {
            return select.offers().stream()
                    .map(offer -> offer.op().awaited(offer.channel(), names))
                    .distinct()
                    .collect(joining(" or ", "waits ", ""));
        }
        return "waits " + op.awaited(target, names);
    }

    /** For an explorer, on behalf of a kind of wait that Java lets end for no reason. */
    public void endSpuriously() {
        settle(Ending.SPURIOUS);
    }

    public boolean endedSpuriously() {
        return outcome == Ending.SPURIOUS;
    }

    boolean isOpen() {
        return outcome == null;
    }

    /** Whether only another thread can end this wait. */
    boolean isStuck() {
        return isOpen() && deadline() == Scheduler.FOREVER;
    }

    /** A process that waits for a run passes its cancellation on, and goes on waiting. */
    void cancel() {
        if (target instanceof Scope inner) {
            inner.cancel();
        } else if (cancellable) {
            abandon();
        }
    }

    /** Cancels even a wait that would rather not be. */
    void abandon() {
        end(Ending.CANCELLED);
    }

    boolean end(Object result) {
        boolean won = settle(result);
        if (won) {
            wake();
        }
        return won;
    }

    boolean isParking() {
        return parking;
    }

    void wake() {
        if (parking) {
            proc.scheduler().wake(proc);
        }
    }

    // tag::settle[]
    boolean settle(Object result) {
        return OUTCOME.compareAndSet(this, (Object) null, result);
    }
    // end::settle[]

    private static VarHandle outcomeHandle() {
        try {
            return MethodHandles.lookup().findVarHandle(Wait.class, "outcome", Object.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Wait has no outcome", e);
        }
    }
}
