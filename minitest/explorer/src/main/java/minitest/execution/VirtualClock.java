package minitest.execution;

import csp.runtime.Op;
import csp.runtime.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * Time in a schedule. Steps take none, and the clock jumps to the next deadline when all wait.
 *
 * <p>Real steps do take a little, so a timer that is nearly due may fire between any two. Only its
 * process, and whoever hears from that one, then know the later time: the others' stays exact.
 *
 * <p>A process that polls never waits, yet on a real machine time would pass and the sleeper that
 * it polls for would wake. So once a run has gone on for long at one instant, the clock starts to
 * drift, faster and faster. The more the steps look like work, the longer it holds still.
 */
public final class VirtualClock {
    public static final long START = ChronoUnit.NANOS.between(Instant.EPOCH, Instant.parse("2025-01-01T00:00:00Z"));

    private static final long NEARLY = Duration.ofMillis(1).toNanos();
    private static final int MOST_STEPS_WITHOUT_CHANGE = 500;
    private static final int MOST_STEPS_WITHOUT_HANDOVER = 10_000;
    private static final int MOST_STEPS_AT_ONE_TIME = 100_000;
    private static final long FASTEST_DRIFT = Duration.ofMinutes(1).toNanos();

    /** The time that every process knows. */
    long now = START;

    private final boolean slow;

    /** The latest time that any process knows. */
    private long latest = START;

    private int sinceChange;
    private int sinceHandover;
    private int sinceTimer;
    private int sinceEarlyTimer;

    /** Doubles each time it runs out, so that work which is retried after a timeout gets done in the end. */
    private int mostStepsPastEarlyTimer = 200;

    private long drift;
    private boolean drifted;
    private boolean watched;

    VirtualClock(boolean slow) {
        this.slow = slow;
    }

    public long elapsed() {
        return latest - START;
    }

    long timeFor(ProcessState process) {
        return Math.max(now, process.vectorClock.nanos);
    }

    int idleSteps() {
        return sinceChange;
    }

    /** Whether the number of steps has ever moved the clock. */
    boolean hasDrifted() {
        return drifted;
    }

    boolean isNearlyDue(long deadline) {
        return slow || deadline - now < NEARLY;
    }

    boolean isBrief(ProcessState process, long deadline) {
        return deadline - timeFor(process) < NEARLY;
    }

    boolean isDue(long deadline) {
        return deadline <= latest;
    }

    /** Whether the timers that are nearly due have been passed over for long enough. */
    boolean isOverdue() {
        return sinceEarlyTimer > mostStepsPastEarlyTimer || hasStoodStillTooLong();
    }

    void saw(Op op) {
        Op.Effect effect = op.effect();
        watched |= op == Op.READ_CLOCK;
        if (effect == Op.Effect.HANDS_OVER) {
            sinceHandover = 0;
        }
        if (effect == Op.Effect.HANDS_OVER || effect == Op.Effect.CHANGES) {
            sawChange();
        }
    }

    public void sawChange() {
        sinceChange = 0;
    }

    /** Counts a step, and lets time drift, if anybody could tell, but not past the deadline. */
    void step(long nextDeadline) {
        sinceChange++;
        sinceHandover++;
        sinceTimer++;
        sinceEarlyTimer++;
        if (hasStoodStillTooLong() && (watched || nextDeadline != Scheduler.FOREVER)) {
            long more = Math.min(Math.min(1_000 + drift / 16, FASTEST_DRIFT), nextDeadline - now);
            drift += more;
            drifted = true;
            now += more;
            latest = Math.max(latest, now);
        } else {
            drift = 0;
        }
    }

    /** A loop of brief timers would take millions of turns to pass a second, so it counts as polling. */
    void reach(long deadline, boolean brief) {
        now = Math.max(now, deadline);
        latest = Math.max(latest, now);
        sinceChange = 0;
        sinceHandover = 0;
        sinceTimer = brief ? sinceTimer : 0;
        sinceEarlyTimer = 0;
    }

    /** The process's timer fires, perhaps a little before the others know that it is time. */
    void fire(ProcessState process, long deadline) {
        if (deadline <= now) {
            return;
        }
        if (sinceEarlyTimer > mostStepsPastEarlyTimer) {
            mostStepsPastEarlyTimer = Math.min(2 * mostStepsPastEarlyTimer, MOST_STEPS_AT_ONE_TIME);
        }
        if (slow) {
            reach(deadline, false);
        } else {
            process.vectorClock.nanos = Math.max(process.vectorClock.nanos, deadline);
            latest = Math.max(latest, deadline);
            sinceChange = 0;
            sinceEarlyTimer = 0;
        }
    }

    private boolean hasStoodStillTooLong() {
        return sinceChange > MOST_STEPS_WITHOUT_CHANGE
                || sinceHandover > MOST_STEPS_WITHOUT_HANDOVER
                || sinceTimer > MOST_STEPS_AT_ONE_TIME;
    }
}
