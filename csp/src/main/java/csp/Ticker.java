package csp;

import java.time.Duration;
import java.time.Instant;

/**
 * A channel that gives a tick, the time at which it was due, at the end of each period. The beat does
 * not drift. A slow receiver finds one tick waiting, and the others that it missed are dropped. Once
 * {@link #stop} or {@link #reset} has returned, no tick of the earlier setting can be received.
 *
 * <p>No process is behind it, so one that is forgotten costs nothing and hides no deadlock. Closing it
 * stops it for good, and ends a {@code for} loop over it.
 */
public final class Ticker extends Feed<Instant> {
    private final TimerExchange timer;

    private Ticker(TimerExchange timer) {
        super(timer.channel, timer::closeChannel);
        this.timer = timer;
    }

    /** The first tick comes one period from now. The period must be positive. */
    public static Ticker every(Duration period) {
        return new Ticker(new TimerExchange("ticker", checked(period), true));
    }

    /** Gives no more ticks until it is {@link #reset}. The channel stays open. */
    public void stop() {
        timer.stop();
    }

    /**
     * Starts a new beat, whose first tick comes one period from now.
     *
     * @throws ClosedChanException if it has been closed
     */
    public void reset(Duration period) {
        timer.reset(checked(period), true);
    }

    private static Duration checked(Duration period) {
        if (!period.isPositive()) {
            throw new IllegalArgumentException("a ticker's period must be positive, not " + period);
        }
        return period;
    }
}
