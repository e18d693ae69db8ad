package minitest.model.jdk25;

import csp.runtime.Op;
import java.util.concurrent.TimeUnit;
import minitest.model.locks.Monitor;
import minitest.model.threads.JavaThread;
import minitest.model.threads.ModelLockSupport;
import minitest.model.threads.ThreadMethods;
import minitest.runtime.Escapes;
import org.jspecify.annotations.Nullable;

/** Stands in for public methods of the JDK, where it is the JDK's own code that calls them. */
public final class CopyReplacements {
    private static final int SPINS_TO_A_MICROSECOND = 2_000;

    private CopyReplacements() {}

    /** Reading the clock is no step here. */
    public static long nanoTime() {
        JavaThread self = JavaThread.current();
        return self == null ? System.nanoTime() : self.execution.now();
    }

    public static long currentTimeMillis() {
        return JavaThread.current() == null ? System.currentTimeMillis() : TimeUnit.NANOSECONDS.toMillis(nanoTime());
    }

    /** No setting of this JVM may change a verdict. */
    public static @Nullable String getProperty(String name) {
        return null;
    }

    @SuppressWarnings({"ThreadPriorityCheck", "NamedLikeContextualKeyword"})
    public static void yield() {
        JavaThread self = JavaThread.current();
        if (self != null) {
            self.step(self);
            self.execution.did(Op.CALL_IN_VAIN, self, null);
        } else {
            Thread.yield();
        }
    }

    /** The JDK waits out its last microsecond in a spin, and the clock does not move for that. */
    public static void onSpinWait() {
        JavaThread self = JavaThread.current();
        if (self != null && self.spin() % SPINS_TO_A_MICROSECOND == 0) {
            ModelLockSupport.parkNanos(1_000);
        }
    }

    public static void boundary() {
        JavaThread self = JavaThread.current();
        if (self != null) {
            self.boundary();
        }
    }

    /** All that a copy does that does not fit this JDK. Outside a schedule it throws the result. */
    public static RuntimeException refuse(String what, String problem) {
        Escapes.unsupported(what, Character.toUpperCase(problem.charAt(0)) + problem.substring(1) + ".");
        return new UnsupportedOperationException(problem);
    }

    /** The name that the class has in the JDK, in a text that may mention its copy. */
    public static String asOriginal(String text) {
        return text.replace(Copies.PREFIX, "");
    }

    /** Gives what the JVM is to lock: in a schedule, nothing shared. */
    public static Object enter(Object subject) {
        JavaThread self = JavaThread.current();
        if (self == null) {
            return subject;
        }
        Monitor.of(self.execution, subject).lockQuietly();
        JavaThread.updates(subject);
        return self;
    }

    public static Object exit(Object subject) {
        JavaThread self = JavaThread.current();
        if (self != null && !self.execution.isOver()) {
            JavaThread.updates(subject);
            Monitor.of(self.execution, subject).unlockQuietly();
        }
        return self == null ? subject : self;
    }

    public static void wait(Object subject) throws InterruptedException {
        wait(subject, 0);
    }

    @SuppressWarnings("WaitNotInLoop") // The loop is the caller's.
    public static void wait(Object subject, long millis) throws InterruptedException {
        JavaThread self = JavaThread.current();
        if (self == null) {
            subject.wait(millis);
            return;
        }
        JavaThread.updates(subject);
        boolean interrupted = Monitor.of(self.execution, subject).awaitInJdk(self, () -> {
            ModelLockSupport.parkNanos(subject, millis == 0 ? Long.MAX_VALUE : TimeUnit.MILLISECONDS.toNanos(millis));
            return ThreadMethods.interrupted();
        });
        JavaThread.updates(subject);
        if (interrupted) {
            throw new InterruptedException();
        }
    }

    public static void notify(Object subject) {
        JavaThread self = JavaThread.current();
        if (self == null) {
            subject.notify();
        } else {
            Monitor.of(self.execution, subject).waitersInJdk.stream()
                    .limit(1)
                    .forEach(waiter -> ModelLockSupport.unpark(waiter.thread()));
        }
    }
}
