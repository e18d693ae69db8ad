package minitest.model.jdk25;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import minitest.model.Replaces;
import minitest.model.threads.JavaThread;
import minitest.model.threads.ModelLockSupport;
import minitest.model.threads.ThreadMethods;

/**
 * {@code synchronized} within the JDK's {@code Timer}. No step is taken under such a lock except in
 * {@code wait}, so in a schedule it has nobody to keep out, and only orders.
 */
public final class PrivateMonitors {
    private final Map<Object, Deque<Thread>> waiting = new IdentityHashMap<>();

    private PrivateMonitors() {}

    /** Before locking and before unlocking. Gives what the JVM is to lock: in a schedule, nothing shared. */
    public static Object pass(Object subject) {
        JavaThread self = JavaThread.current();
        JavaThread.updates(subject);
        return self == null ? subject : self;
    }

    @Replaces(value = Object.class, instance = true)
    public static void wait(Object subject) throws InterruptedException {
        wait(subject, 0);
    }

    @Replaces(value = Object.class, instance = true)
    @SuppressWarnings("WaitNotInLoop") // The loop is the caller's.
    public static void wait(Object subject, long millis) throws InterruptedException {
        JavaThread self = JavaThread.current();
        if (self == null) {
            subject.wait(millis);
            return;
        }
        Deque<Thread> waiters = waitersOn(subject, self);
        waiters.add(ThreadMethods.currentThread());
        JavaThread.updates(subject);
        ModelLockSupport.parkNanos(subject, millis == 0 ? Long.MAX_VALUE : TimeUnit.MILLISECONDS.toNanos(millis));
        JavaThread.updates(subject);
        waiters.remove(ThreadMethods.currentThread());
        if (ThreadMethods.interrupted()) {
            throw new InterruptedException();
        }
    }

    @Replaces(value = Object.class, instance = true)
    public static void notify(Object subject) {
        JavaThread self = JavaThread.current();
        if (self == null) {
            subject.notify();
        } else {
            ModelLockSupport.unpark(waitersOn(subject, self).poll());
        }
    }

    private static Deque<Thread> waitersOn(Object subject, JavaThread self) {
        return self.execution
                .attachment(PrivateMonitors.class, _ -> new PrivateMonitors())
                .waiting
                .computeIfAbsent(subject, _ -> new ArrayDeque<>());
    }
}
