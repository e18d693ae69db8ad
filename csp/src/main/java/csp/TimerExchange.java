package csp;

import csp.runtime.CspProcess;
import csp.runtime.Op;
import csp.runtime.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The inside of an {@link Alarm} or a {@link Ticker}. A tick is never stored: it is made at the moment
 * that a receiver takes it, under the lock that setting the timer needs too. So none can be stale.
 */
final class TimerExchange extends TimedExchange {
    final Chan<Instant> channel;
    private volatile long due;

    /** Zero for a timer that ticks once. */
    private long period;

    /** With no wait, it starts out stopped. */
    TimerExchange(String kind, @Nullable Duration wait, boolean repeats) {
        due = wait == null ? Scheduler.FOREVER : deadlineAfter(wait);
        period = periodOf(wait, repeats);
        channel = new Chan<>(kind, null, this);
    }

    /** Says whether a tick was still to be received. */
    boolean stop() {
        return set("stop", Scheduler.FOREVER, 0);
    }

    /** Says whether a tick was still to be received. */
    boolean reset(Duration wait, boolean repeats) {
        return set("reset", deadlineAfter(wait), periodOf(wait, repeats));
    }

    void closeChannel() {
        channel.end(null);
    }

    @Override
    public long due() {
        return isClosed() ? Scheduler.FOREVER : due;
    }

    @Override
    public void fire() {
        lock();
        try {
            if (isDue() && super.attempt(Op.SEND, tick()) != null) {
                advance();
            }
        } finally {
            unlock();
        }
    }

    @Override
    boolean clockAnswers(Op op) {
        return op == Op.RECEIVE;
    }

    @Override
    @Nullable
    Object attempt(Op op, @Nullable Object value) {
        if (op != Op.RECEIVE || !isDue()) {
            return super.attempt(op, value);
        }
        Instant tick = tick();
        advance();
        return tick;
    }

    private boolean set(String call, long newDue, long newPeriod) {
        Scheduler scheduler = CspProcess.current().scheduler();
        scheduler.step(Op.UPDATE, channel);
        boolean wasSet;
        lock();
        try {
            if (isClosed() && newDue != Scheduler.FOREVER) {
                throw ClosedChanException.onReset(channel);
            }
            wasSet = due() != Scheduler.FOREVER;
            due = newDue;
            period = newPeriod;
            waitersTo(Op.RECEIVE).nudgeAll();
        } finally {
            unlock();
        }
        scheduler.did(Op.UPDATE, channel, call);
        return wasSet;
    }

    private Instant tick() {
        return Instant.EPOCH.plusNanos(due);
    }

    /** To the first beat that is still ahead: those that a slow receiver missed are dropped. */
    private void advance() {
        long now = now();
        boolean again = period != 0 && period < Scheduler.FOREVER - now;
        due = again ? now + period - (now - due) % period : Scheduler.FOREVER;
    }

    private static long periodOf(@Nullable Duration wait, boolean repeats) {
        return wait != null && repeats ? TimeUnit.NANOSECONDS.convert(wait) : 0;
    }
}
