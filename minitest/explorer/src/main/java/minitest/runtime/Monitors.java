package minitest.runtime;

import csp.Cancelled;
import csp.runtime.CspProcess;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import minitest.execution.Execution;
import minitest.model.locks.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * {@code synchronized}, {@code wait} and {@code notify}, on locks that the explorer can see.
 *
 * <p>The JVM's own lock instructions stay, but are given what {@link #enter} and {@link #exit}
 * return: in a schedule, an object that no other process locks, so they never block.
 */
public final class Monitors {
    private Monitors() {}

    public static @Nullable Object enter(@Nullable Object subject) {
        Execution execution = Execution.current();
        if (execution == null || subject == null) {
            return subject;
        }
        Monitor.of(execution, subject).lock();
        return CspProcess.current();
    }

    /** Must not throw: the handler that javac puts around it would call it again, for ever. */
    public static Object exit(Object subject) {
        Execution execution = Execution.current();
        if (execution == null) {
            return subject;
        }
        try {
            Monitor.of(execution, subject).unlock();
        } catch (Cancelled | IllegalStateException | StackOverflowError runIsOver) {
            // The next step will throw again.
        }
        return CspProcess.current();
    }

    public static void wait(Object subject) throws InterruptedException {
        wait(subject, 0);
    }

    public static void wait(Object subject, long millis) throws InterruptedException {
        wait(subject, millis, 0);
    }

    @SuppressWarnings("WaitNotInLoop") // The loop is the caller's.
    public static void wait(Object subject, long millis, int nanos) throws InterruptedException {
        Execution execution = Execution.current();
        if (execution == null) {
            subject.wait(millis, nanos);
            return;
        }
        if (millis < 0 || nanos < 0 || nanos > 999_999) {
            throw new IllegalArgumentException("timeout value is out of range");
        }
        Duration limit = Duration.ofMillis(millis).plusNanos(nanos);
        Monitor monitor = held(execution, subject);
        Time.interruptibly(execution, () -> monitor.waiters.awaitSignal(limit.isZero() ? null : limit));
        monitor.noteTime();
    }

    public static void timedWait(TimeUnit unit, Object subject, long amount) throws InterruptedException {
        if (amount > 0) {
            Duration limit = Duration.ofNanos(unit.toNanos(amount));
            wait(subject, limit.toMillis(), limit.toNanosPart() % 1_000_000);
        }
    }

    public static void notify(Object subject) {
        Execution execution = Execution.current();
        if (execution == null) {
            subject.notify();
        } else {
            Monitor monitor = held(execution, subject);
            if (!monitor.waitersInJdk.isEmpty()) {
                Escapes.notFollowed("a notify that may go to a thread in join");
            }
            monitor.waiters.signalOne(execution.chooser::chooseWaiter);
        }
    }

    public static void notifyAll(Object subject) {
        Execution execution = Execution.current();
        if (execution == null) {
            subject.notifyAll();
        } else {
            held(execution, subject).waiters.signal(true);
        }
    }

    public static boolean holdsLock(Object subject) {
        Execution execution = Execution.current();
        return execution == null
                ? Thread.holdsLock(subject)
                : Monitor.of(execution, subject).isMine();
    }

    private static Monitor held(Execution execution, Object subject) {
        Monitor monitor = Monitor.of(execution, subject);
        if (!monitor.isMine()) {
            throw new IllegalMonitorStateException("current thread is not owner");
        }
        return monitor;
    }
}
