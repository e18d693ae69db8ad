package minitest.execution;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Signs of life from an exploration, for whoever keeps time and output limits on it. */
public final class Heartbeat {
    private static final AtomicLong SCHEDULES = new AtomicLong();
    private static final AtomicLong BEATS = new AtomicLong();
    private static volatile @Nullable Execution current;

    private Heartbeat() {}

    /** Changes when a schedule starts. */
    public static long schedules() {
        return SCHEDULES.get();
    }

    /** Changes at every step. */
    public static long beats() {
        return BEATS.get();
    }

    /** The thread of the process whose turn it is, if a schedule is under way. */
    public static @Nullable Thread runningThread() {
        Execution execution = current;
        return execution == null ? null : execution.running().turn.thread;
    }

    static void started(Execution execution) {
        current = execution;
        SCHEDULES.incrementAndGet();
        beat();
    }

    static void beat() {
        BEATS.lazySet(BEATS.get() + 1);
    }

    static void ended() {
        current = null;
    }
}
