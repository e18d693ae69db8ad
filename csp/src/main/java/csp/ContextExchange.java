package csp;

import csp.runtime.Op;
import csp.runtime.Scheduler;
import org.jspecify.annotations.Nullable;

/** The inside of a {@link Context}'s channel: it closes for a reason, by its deadline at the latest. */
final class ContextExchange extends TimedExchange {
    final long deadline;

    /** The reason if the deadline comes first; null if there is none. */
    final @Nullable Exception timeout;

    private @Nullable Exception cancellation;

    ContextExchange(long deadline, @Nullable Exception timeout) {
        this.deadline = deadline;
        this.timeout = timeout;
    }

    /** Closes, and returns the reason that stands: an earlier one, if there is one. */
    Exception end(Exception reason) {
        lock();
        try {
            Exception earlier = reasonSoFar();
            return endWith(earlier == null ? reason : earlier);
        } finally {
            unlock();
        }
    }

    /** For one that nobody has seen yet, whose parent has ended. */
    void startEnded(Exception reason) {
        lock();
        try {
            endWith(reason);
        } finally {
            unlock();
        }
    }

    @Nullable
    Exception reason() {
        lock();
        try {
            return reasonSoFar();
        } finally {
            unlock();
        }
    }

    @Override
    public long due() {
        return isClosed() ? Scheduler.FOREVER : deadline;
    }

    @Override
    public void fire() {
        close(null);
    }

    @Override
    boolean clockAnswers(Op op) {
        return true;
    }

    @Override
    @Nullable
    Object attempt(Op op, @Nullable Object value) {
        if (isDue()) {
            shut(null);
        }
        return super.attempt(op, value);
    }

    private Exception endWith(Exception reason) {
        cancellation = reason;
        shut(null);
        return reason;
    }

    private @Nullable Exception reasonSoFar() {
        if (cancellation != null) {
            return cancellation;
        }
        return isClosed() || isDue() ? timeout : null;
    }
}
