package minitest.model.threads;

import csp.runtime.CspProcess;
import csp.runtime.Op;
import csp.runtime.Scheduler;
import csp.runtime.Synchronizer;
import csp.runtime.Ticket;
import csp.runtime.TicketQueue;
import csp.runtime.Wait;
import java.time.Duration;
import java.util.List;
import minitest.execution.SpuriousWakeUps;
import minitest.model.Kind;
import minitest.model.Operation;
import minitest.model.locks.Waiter;
import minitest.runtime.SynchronizerCall;
import org.jspecify.annotations.Nullable;

/** The permit that {@code unpark} gives a thread and {@code park} waits for. Every wait of the model is here. */
final class Permit extends Synchronizer implements SpuriousWakeUps.Source {
    private final JavaThread owner;
    private boolean given;
    private @Nullable Object blocker;
    private @Nullable Ticket ticket;

    Permit(JavaThread owner) {
        super("permit", null);
        this.owner = owner;
    }

    /** Parks the owner until it has the permit, is interrupted, or the time is up. */
    void take(@Nullable Object blocker, long nanos) {
        owner.read(this);
        if (!given) {
            await(blocker, nanos);
        }
        given = false;
        owner.write(this);
    }

    void give(JavaThread giver) {
        giver.write(this);
        given = true;
        wake();
    }

    /** The same as {@link #take}, but only {@link #wake} ends it, and the permit is left alone. */
    void await(@Nullable Object blocker, long nanos) {
        if (nanos <= 0 || Thread.currentThread().isInterrupted()) {
            return;
        }
        SynchronizerCall call = owner.call();
        // A pool's close waits a day at a time, which would hide a deadlock.
        boolean endless = call != null && call.operation == Operation.CLOSE;
        long deadline = endless ? Scheduler.FOREVER : owner.proc.deadlineAfter(Duration.ofNanos(nanos));
        owner.write(this);
        Wait wait = owner.proc.startWaiting(Op.PARK, this, deadline, false);
        this.blocker = blocker;
        ticket = new TicketQueue().add(wait, null);
        if (!holders(wait).isEmpty()) {
            owner.execution.threads.checkForCycle(wait);
        }
        boolean woken = wait.await() != null;
        ticket = null;
        this.blocker = null;
        if (call != null && wait.endedSpuriously()) {
            call.wokeSpuriously();
        } else if (woken) {
            // Others may get there first.
            owner.step(this);
        }
        owner.read(this);
    }

    /** Only the program's own parking, or its wait on a condition, may: the JDK's code would just wait again. */
    @Override
    public boolean mayWakeSpuriously(Wait wait) {
        SynchronizerCall call = owner.call();
        return call != null
                && (call.kind == Kind.PARKING
                        || (call.kind == Kind.CONDITION
                                && blocker instanceof Waiter waiter
                                && waiter.mayWakeSpuriously(owner.execution)));
    }

    void wake() {
        Ticket waiting = ticket;
        ticket = null;
        if (waiting != null && waiting.fill(null)) {
            waiting.wake();
        }
    }

    boolean isAwaited() {
        return ticket != null;
    }

    @Nullable
    Object blocker() {
        return blocker;
    }

    @Override
    protected boolean admits(Op op, int amount) {
        return given;
    }

    /** This is how a cycle is seen that has both the JDK's locks and ours in it. */
    @Override
    protected List<CspProcess> holders(Wait wait) {
        CspProcess holder = blocker instanceof Waiter waiter ? waiter.soleHolder() : null;
        return holder == null ? List.of() : List.of(holder);
    }
}
