package minitest.runtime;

import csp.Cancelled;
import csp.Csp;
import csp.runtime.Op;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.TimeUnit;
import minitest.execution.Execution;

/** The JDK's clocks and sleeps, on the virtual clock. */
public final class Time {
    private Time() {}

    public static void sleep(Duration duration) throws InterruptedException {
        if (duration.isNegative()) {
            return;
        }
        Execution execution = Execution.current();
        if (execution == null) {
            Thread.sleep(duration);
        } else {
            interruptibly(execution, () -> Csp.sleep(duration));
        }
    }

    public static void sleep(long millis) throws InterruptedException {
        sleep(millis, 0);
    }

    public static void sleep(long millis, int nanos) throws InterruptedException {
        if (millis < 0) {
            throw new IllegalArgumentException("timeout value is negative");
        }
        sleep(Duration.ofMillis(millis).plusNanos(nanos));
    }

    public static void sleep(TimeUnit unit, long amount) throws InterruptedException {
        if (amount > 0) {
            sleep(Duration.ofNanos(unit.toNanos(amount)));
        }
    }

    @SuppressWarnings({"ThreadPriorityCheck", "NamedLikeContextualKeyword"})
    public static void yield() {
        if (!gaveWay()) {
            Thread.yield();
        }
    }

    public static void onSpinWait() {
        if (!gaveWay()) {
            Thread.onSpinWait();
        }
    }

    public static long nanoTime() {
        return Execution.current() == null ? System.nanoTime() : ChronoUnit.NANOS.between(Instant.EPOCH, Csp.now());
    }

    public static long currentTimeMillis() {
        return system().millis();
    }

    public static InstantSource system() {
        return () -> Execution.current() == null ? Instant.now() : Csp.now();
    }

    public static Clock system(ZoneId zone) {
        return system().withZone(zone);
    }

    public static Clock systemUTC() {
        return system(ZoneOffset.UTC);
    }

    public static Clock systemDefaultZone() {
        return system(ZoneId.systemDefault());
    }

    /** For {@code now()}. */
    public static Clock clock() {
        return systemDefaultZone();
    }

    public static Clock clock(ZoneId zone) {
        return system(zone);
    }

    /** An interrupted thread or a cancelled process finds out from the JDK's blocking methods by this exception. */
    static void interruptibly(Execution execution, Runnable wait) throws InterruptedException {
        try {
            wait.run();
        } catch (Cancelled cancelled) {
            if (execution.isOver()) {
                throw cancelled;
            }
            Thread.interrupted();
            throw new InterruptedException("the wait was interrupted");
        }
    }

    private static boolean gaveWay() {
        Execution execution = Execution.current();
        if (execution != null) {
            execution.step(Op.YIELD, execution);
            execution.did(Op.YIELD, execution, null);
        }
        return execution != null;
    }
}
