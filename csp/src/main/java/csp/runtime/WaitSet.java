package csp.runtime;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The processes that have let go of a lock until somebody signals them. */
public final class WaitSet {
    private final HeldLock lock;
    private final Object subject;

    /** Also the guard. */
    private final TicketQueue queue = new TicketQueue();

    /** Reports will say that the waiters wait for a signal on {@code subject}. */
    public WaitSet(HeldLock lock, Object subject) {
        this.lock = lock;
        this.subject = subject;
    }

    /** Returns with the lock held again, after a signal or once the limit has passed. */
    public void awaitSignal(@Nullable Duration limit) {
        lock.waitIn(this, limit);
    }

    public void signal(boolean everyone) {
        Scheduler scheduler = CspProcess.current().scheduler();
        scheduler.step(Op.SIGNAL, subject);
        synchronized (queue) {
            if (everyone) {
                queue.serveAll(null);
            } else {
                queue.serveFirst(null);
            }
        }
        scheduler.did(Op.SIGNAL, subject, null);
    }

    /** As part of a step that has been taken already. */
    public void signalAllQuietly() {
        synchronized (queue) {
            queue.serveAll(null);
        }
    }

    /** Wakes not the longest waiter, but the one whose index the chooser gives. It is asked only if there are several. */
    public void signalOne(ToIntFunction<List<CspProcess>> chooser) {
        Scheduler scheduler = CspProcess.current().scheduler();
        scheduler.step(Op.SIGNAL, subject);
        synchronized (queue) {
            List<Ticket> open = new ArrayList<>();
            for (Ticket ticket = queue.peek(); ticket != null; ticket = ticket.next) {
                if (ticket.wait.isOpen()) {
                    open.add(ticket);
                }
            }
            if (open.size() > 1) {
                List<CspProcess> waiters =
                        open.stream().map(ticket -> ticket.wait.proc()).toList();
                open.get(chooser.applyAsInt(waiters)).serve(null);
            } else {
                queue.serveFirst(null);
            }
        }
        scheduler.did(Op.SIGNAL, subject, null);
    }

    Ticket join(@Nullable Duration limit) {
        CspProcess self = CspProcess.current();
        self.scheduler().step(Op.AWAIT_SIGNAL, subject);
        synchronized (queue) {
            self.throwIfCancelled();
            long deadline = limit == null ? Scheduler.FOREVER : self.deadlineAfter(limit);
            return queue.add(self.startWaiting(Op.AWAIT_SIGNAL, subject, deadline, true), null);
        }
    }

    void await(Ticket ticket) {
        try {
            Op result = ticket.wait.await() != null
                    ? Op.AWAIT_SIGNAL
                    : ticket.wait.endedSpuriously() ? Op.WAKE_SPURIOUSLY : Op.MISS;
            CspProcess.current().scheduler().did(result, subject, null);
        } finally {
            synchronized (queue) {
                queue.remove(ticket);
            }
        }
    }
}
