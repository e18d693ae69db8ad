package minitest.model.threads;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import minitest.execution.ThreadLifecycle;
import minitest.model.locks.Monitor;
import minitest.runtime.Escapes;
import org.jspecify.annotations.Nullable;

/** The static and final methods of {@code Thread}, which {@link ModelThread} cannot override. */
public final class ThreadMethods {
    /** What a program finds in every schedule, on any machine. The common pool has one worker fewer. */
    public static final int PROCESSORS = 4;

    private ThreadMethods() {}

    public static int availableProcessors(Runtime runtime) {
        return JavaThread.current() == null ? runtime.availableProcessors() : PROCESSORS;
    }

    public static Thread currentThread() {
        JavaThread self = JavaThread.current();
        return self == null ? Thread.currentThread() : self.thread();
    }

    /** While a process runs, its interrupt status is that of the thread that carries it. */
    public static boolean interrupted() {
        JavaThread self = JavaThread.current();
        boolean was = Thread.interrupted();
        if (self != null) {
            self.read(self.permit);
            if (was) {
                self.write(self.permit);
            }
        }
        return was;
    }

    public static int activeCount() {
        JavaThread self = JavaThread.current();
        if (self == null) {
            return Thread.activeCount();
        }
        ThreadRegistry registry = ThreadRegistry.of(self);
        return 1
                + (int) List.copyOf(registry.started).stream()
                        .filter(one -> !isVirtual(one) && isAlive(one))
                        .count();
    }

    public static void setDefaultUncaughtExceptionHandler(Thread.@Nullable UncaughtExceptionHandler handler) {
        JavaThread self = JavaThread.current();
        if (self == null) {
            Escapes.disturb();
            Thread.setDefaultUncaughtExceptionHandler(handler);
        } else {
            if (!ThreadRegistry.of(self).started.isEmpty()) {
                self.step(self);
            }
            ThreadRegistry.of(self).defaultHandler = handler;
        }
    }

    public static Thread.@Nullable UncaughtExceptionHandler getDefaultUncaughtExceptionHandler() {
        JavaThread self = JavaThread.current();
        return self == null ? Thread.getDefaultUncaughtExceptionHandler() : ThreadRegistry.of(self).defaultHandler;
    }

    public static boolean isVirtual(Thread thread) {
        return thread.isVirtual() || thread instanceof ThreadBuilders.VirtualThread;
    }

    public static long threadId(Thread thread) {
        return thread instanceof ModelThread model ? model.number() : thread.threadId();
    }

    public static void setDaemon(Thread thread, boolean on) {
        if (!on && thread instanceof ThreadBuilders.VirtualThread) {
            throw new IllegalArgumentException("'false' not legal for virtual threads");
        }
        if (ModelThread.selfOf(thread) != null && isAlive(thread)) {
            throw new IllegalThreadStateException();
        }
        thread.setDaemon(on);
    }

    public static boolean isAlive(Thread thread) {
        JavaThread.reads(thread);
        JavaThread other = ModelThread.selfOf(thread);
        return other == null ? thread.isAlive() : !isSeenToHaveEnded(other);
    }

    public static void join(Thread thread) throws InterruptedException {
        join(thread, 0);
    }

    public static void join(Thread thread, long millis) throws InterruptedException {
        join(thread, millis, 0);
    }

    public static void join(Thread thread, long millis, int nanos) throws InterruptedException {
        JavaThread.reads(thread);
        JavaThread other = ModelThread.selfOf(thread);
        if (other == null || millis < 0 || nanos < 0 || nanos > 999_999) {
            thread.join(millis, nanos);
        } else {
            Duration limit = Duration.ofMillis(millis).plusNanos(nanos);
            awaitEnd(other, limit.isZero() ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(limit));
        }
    }

    public static boolean join(Thread thread, Duration limit) throws InterruptedException {
        JavaThread.reads(thread);
        JavaThread other = ModelThread.selfOf(thread);
        if (other == null) {
            return thread.join(limit);
        }
        return limit.isPositive() ? awaitEnd(other, TimeUnit.NANOSECONDS.convert(limit)) : !isAlive(thread);
    }

    public static void timedJoin(TimeUnit unit, Thread thread, long amount) throws InterruptedException {
        if (amount > 0) {
            Duration limit = Duration.ofNanos(unit.toNanos(amount));
            join(thread, limit.toMillis(), limit.toNanosPart() % 1_000_000);
        }
    }

    public static void setName(Thread thread, String name) {
        JavaThread other = ModelThread.selfOf(thread);
        if (other != null && other != JavaThread.current()) {
            Escapes.notFollowed("a change to a running thread's name");
        }
        thread.setName(name);
    }

    public static @Nullable ThreadGroup getThreadGroup(Thread thread) {
        JavaThread other = ModelThread.selfOf(thread);
        return other != null && other.execution.threads.isKnownToHaveEnded(other.proc) ? null : thread.getThreadGroup();
    }

    static boolean isSeenToHaveEnded(JavaThread other) {
        if (other.thread() instanceof ModelThread thread
                && thread.terminated
                && Monitor.of(other.execution, thread).isMine()) {
            other.execution.happensBefore.acquire(other.proc);
            return true;
        }
        return other.execution.threads.looksEnded(other.proc);
    }

    /** A platform thread is joined by a wait on its monitor. */
    private static boolean awaitEnd(JavaThread other, long nanos) throws InterruptedException {
        JavaThread self =
                Objects.requireNonNull(JavaThread.current(), "a thread of a schedule is joined from outside it");
        boolean ended;
        if (isVirtual(other.thread())) {
            ended = hasEndedWithin(nanos, other, self);
        } else {
            Monitor monitor = Monitor.of(self.execution, other.thread());
            monitor.passThrough();
            ended = monitor.awaitInJdk(self, () -> hasEndedWithin(nanos, other, self));
        }
        if (!ended && interrupted()) {
            throw new InterruptedException();
        }
        return ended;
    }

    /** Gives up if it is interrupted. */
    private static boolean hasEndedWithin(long nanos, JavaThread other, JavaThread self) {
        ThreadLifecycle threads = self.execution.threads;
        long start = self.execution.now();
        // An interrupt makes it matter whether the thread has quite ended.
        while (!(Thread.currentThread().isInterrupted() ? isSeenToHaveEnded(other) : threads.seeEnd(other.proc))) {
            long left = nanos - (self.execution.now() - start);
            self.read(self.permit);
            if (left <= 0 || Thread.currentThread().isInterrupted()) {
                return false;
            }
            other.joiners.add(self);
            self.permit.await(null, left);
            other.joiners.remove(self);
        }
        return true;
    }
}
