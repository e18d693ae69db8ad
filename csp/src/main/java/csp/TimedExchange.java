package csp;

import csp.runtime.CspProcess;
import csp.runtime.Op;
import csp.runtime.Scheduler;
import csp.runtime.Ticket;
import csp.runtime.Timed;
import csp.runtime.Wait;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The inside of a channel that has the clock in place of a sender. */
abstract class TimedExchange extends Exchange implements Timed {
    TimedExchange() {
        super(Buffering.NONE);
    }

    static long now() {
        return CspProcess.current().scheduler().now();
    }

    /** Reading the clock as a step tells an explorer that time must pass, even if all only poll. */
    static long deadlineAfter(Duration duration) {
        Csp.now();
        return CspProcess.current().deadlineAfter(duration);
    }

    final boolean isDue() {
        long due = due();
        return due != Scheduler.FOREVER && due <= now();
    }

    @Override
    final Ticket enqueue(Op op, Wait wait, @Nullable Object value) {
        if (clockAnswers(op)) {
            wait.keepTimeFor(this);
        }
        return super.enqueue(op, wait, value);
    }

    @Override
    final boolean isReady(Op op) {
        return super.isReady(op) || (clockAnswers(op) && isDue());
    }

    /** Whether this kind of waiter gets what it wants once the time has come. */
    abstract boolean clockAnswers(Op op);
}
