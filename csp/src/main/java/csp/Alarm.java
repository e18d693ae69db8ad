package csp;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;

/**
 * A channel that gives one tick, the time at which it was due, and that can be stopped and set again.
 * Once {@link #stop} or {@link #reset} has returned, no tick of the earlier setting can be received.
 *
 * <p>No process is behind it, so one that is forgotten costs nothing. Closing it stops it for good,
 * and closes the channel.
 */
public final class Alarm extends Feed<Instant> {
    private final TimerExchange timer;

    private Alarm(TimerExchange timer) {
        super(timer.channel, timer::closeChannel);
        this.timer = timer;
    }

    /** An alarm that goes off after this long; at once, if that is zero or less. */
    public static Alarm after(Duration wait) {
        return new Alarm(new TimerExchange("alarm", requireNonNull(wait), false));
    }

    /** An alarm that stays silent until it is {@link #reset}. */
    public static Alarm stopped() {
        return new Alarm(new TimerExchange("alarm", null, false));
    }

    /** Calls the tick off, even if it is due already. Says whether there was one still to be received. */
    public boolean stop() {
        return timer.stop();
    }

    /**
     * Does what {@link #stop} does and, in the same instant, sets it to go off this long from now.
     *
     * @throws ClosedChanException if it has been closed
     */
    public boolean reset(Duration wait) {
        return timer.reset(wait, false);
    }
}
