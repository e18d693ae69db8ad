package csp.runtime;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The queueing that every lock, semaphore and wait group shares. A subclass says who may pass and
 * what passing takes; its state is only ever touched from the callbacks here, under one guard.
 *
 * <p>As a rule nobody overtakes: whatever comes free is handed straight to the longest waiter.
 */
public abstract class Synchronizer extends Named {
    /** Also the guard. */
    private final TicketQueue queue = new TicketQueue();

    protected Synchronizer(String kind, @Nullable String name) {
        super(kind, name);
    }

    /** Whether this request could pass now, if nobody were ahead of it. */
    protected abstract boolean admits(Op op, int amount);

    /** Takes what the request asked for. */
    protected void admit(CspProcess who, Op op, int amount) {}

    /** Whether the caller passes whoever else is waiting, as the holder of a reentrant lock does. */
    protected boolean isReentry(CspProcess who) {
        return false;
    }

    /** If not, all the waiters are woken when it comes free, to compete with each other and with newcomers. */
    protected boolean handsOver() {
        return true;
    }

    /** Those who alone can let this wait through. Empty if anybody could. */
    protected List<CspProcess> holders(Wait wait) {
        return List.of();
    }

    /** Waits for a turn and passes. */
    protected final void enter(Op op, int amount) {
        enter(op, amount, true);
    }

    protected final void enter(Op op, int amount, boolean cancellable) {
        CspProcess self = CspProcess.current();
        Ticket ticket;
        do {
            self.scheduler().stepInLine(op, this);
            ticket = null;
            synchronized (queue) {
                if (cancellable) {
                    self.throwIfCancelled();
                }
                if (!pass(self, op, amount)) {
                    ticket = queue.add(self.startWaiting(op, this, Scheduler.FOREVER, cancellable), amount);
                }
            }
            if (ticket != null) {
                awaitTurn(ticket);
            }
        } while (ticket != null && ticket.value() == null);
        self.scheduler().did(op, this, amount);
    }

    /** Passes only if that needs no waiting. */
    protected final boolean tryEnter(Op op, int amount) {
        CspProcess self = CspProcess.current();
        self.scheduler().step(op, this);
        boolean passed;
        synchronized (queue) {
            passed = pass(self, op, amount);
        }
        self.scheduler().did(passed ? op : Op.MISS, this, amount);
        return passed;
    }

    /** Takes a step that changes the state, and lets through whoever can now pass. */
    protected final void change(Op op, int amount, Runnable change) {
        Scheduler scheduler = CspProcess.current().scheduler();
        scheduler.step(op, this);
        changeQuietly(change);
        scheduler.did(op, this, amount);
    }

    /** Takes a step that looks at the state. */
    protected final <T> T inspect(Supplier<T> look) {
        Scheduler scheduler = CspProcess.current().scheduler();
        scheduler.step(Op.READ, this);
        T seen = inspectQuietly(look);
        scheduler.did(Op.READ, this, null);
        return seen;
    }

    protected final <T> T inspectQuietly(Supplier<T> look) {
        synchronized (queue) {
            return look.get();
        }
    }

    /** For {@link #holders}: nobody passes before this one. */
    protected final @Nullable Wait firstWaiter() {
        Ticket first = queue.peek();
        return first == null ? null : first.wait;
    }

    /** For {@link #handsOver}. */
    protected final boolean hasMoreWaitersThan(int count) {
        Ticket ticket = queue.peek();
        for (int i = 0; i < count && ticket != null; i++) {
            ticket = ticket.next;
        }
        return ticket != null;
    }

    final void changeQuietly(Runnable change) {
        synchronized (queue) {
            change.run();
            for (Ticket first = queue.peek(); first != null; first = queue.peek()) {
                int amount = (Integer) requireNonNull(first.value());
                if (!admits(first.wait.op(), amount)) {
                    return;
                }
                if (!handsOver()) {
                    queue.serveAll(null);
                    return;
                }
                queue.remove(first);
                if (first.serve(amount)) {
                    admit(first.wait.proc(), first.wait.op(), amount);
                }
            }
        }
    }

    public static List<CspProcess> holdersOf(Wait wait) {
        return wait.target() instanceof Synchronizer synchronizer
                ? synchronizer.inspectQuietly(() -> synchronizer.holders(wait))
                : List.of();
    }

    final boolean pass(CspProcess who, Op op, int amount) {
        boolean passes = isReentry(who) || (queue.peek() == null && admits(op, amount));
        if (passes) {
            admit(who, op, amount);
        }
        return passes;
    }

    private void awaitTurn(Ticket ticket) {
        try {
            Hang cycle = LockCycle.closedBy(ticket.wait);
            if (cycle != null) {
                ticket.wait.proc().scheduler().hung(cycle);
            }
            ticket.wait.await();
        } finally {
            // A waiter that gives up may have been all that held back those behind it.
            changeQuietly(() -> queue.remove(ticket));
        }
    }
}
