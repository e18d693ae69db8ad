package minitest.worker;

import static minitest.verdict.UserLine.at;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import minitest.verdict.Diagnosis;
import minitest.verdict.Finding;
import minitest.verdict.UserLine;
import minitest.verdict.Verdict;

/**
 * Keeps the time limit on one check at a time. While this JVM is busy it counts the processor time
 * that it actually got, so a loaded machine does not turn a right answer into a timeout.
 */
final class Watchdog {
    private static final Duration TICK = Duration.ofMillis(200);

    /** An explored check may take this many times the limit in all, so long as it takes steps. */
    private static final int EXPLORATION_FACTOR = 12;

    private final WorkerSupervision supervision;
    private final Thread checker;
    private final Consumer<Finding> onTimeout;
    private Duration limit = Duration.ZERO;
    private Duration overallLimit = Duration.ZERO;
    private Duration sinceStep = Duration.ZERO;
    private Duration inAll = Duration.ZERO;
    private long step;

    Watchdog(WorkerSupervision supervision, Thread checker, Consumer<Finding> onTimeout) {
        this.supervision = supervision;
        this.checker = checker;
        this.onTimeout = onTimeout;
    }

    synchronized void restart(Options options) {
        limit = Duration.ofSeconds(options.seconds());
        overallLimit = limit.multipliedBy((long) EXPLORATION_FACTOR * Math.max(1, options.schedules() / 1_000));
        sinceStep = Duration.ZERO;
        inAll = Duration.ZERO;
    }

    synchronized void rest() {
        limit = Duration.ZERO;
    }

    void watch() {
        Duration cpu = cpuTime();
        while (true) {
            LockSupport.parkNanos(TICK.toNanos());
            Duration before = cpu;
            cpu = cpuTime();
            Duration used = cpu.minus(before);
            boolean idle = used.compareTo(TICK.dividedBy(10)) < 0;
            Duration overrun = charge(idle || used.compareTo(TICK) > 0 ? TICK : used);
            if (overrun.isPositive()) {
                onTimeout.accept(diagnose(overrun));
            }
        }
    }

    /** The limit that has been passed, or zero. */
    private synchronized Duration charge(Duration spent) {
        if (limit.isZero()) {
            return Duration.ZERO;
        }
        sinceStep = step == supervision.steps() ? sinceStep.plus(spent) : Duration.ZERO;
        step = supervision.steps();
        inAll = inAll.plus(spent);
        if (sinceStep.compareTo(limit) > 0) {
            return limit;
        }
        return inAll.compareTo(overallLimit) > 0 ? overallLimit : Duration.ZERO;
    }

    private Finding diagnose(Duration overrun) {
        Thread thread = Objects.requireNonNullElse(supervision.runningThread(), checker);
        String line = supervision.sampleLoop(TICK);
        boolean waiting = line.isEmpty() && thread.getState() != Thread.State.RUNNABLE;
        if (line.isEmpty()) {
            line = UserLine.in(thread.getStackTrace());
        }
        if (thread != checker && thread.getState() == Thread.State.BLOCKED) {
            // No lock of the model's blocks a thread, so it is a real one, whose holder has lost its turn.
            return Finding.of(
                    Verdict.UNSUPPORTED,
                    "The explorer cannot follow a lock inside the JDK or a library" + at(line)
                            + ", so it cannot judge this code.",
                    "Another thread holds that lock while it runs your code. Run the program live instead.",
                    line);
        }
        Runtime jvm = Runtime.getRuntime();
        if (jvm.totalMemory() - jvm.freeMemory() > jvm.maxMemory() * 0.85) {
            supervision.ranOutOfMemory();
            return Diagnosis.outOfMemory(line);
        }
        return Finding.of(
                Verdict.TIMEOUT,
                "Your code was still %s%s after %d seconds, so it was stopped."
                        .formatted(waiting ? "waiting" : "running", at(line), overrun.toSeconds()),
                waiting
                        ? "What is it waiting for, and who was meant to provide that?"
                        : "Is there a loop that never ends, or work that is done over and over again?",
                line);
    }

    private static Duration cpuTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
