package minitest.model.jdk25;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.Cleaner;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import minitest.model.threads.JavaThread;
import minitest.model.threads.ThreadMethods;

/** Takes the place of all of {@link JdkNames#INTERNALS}, with just the methods that the copies call. */
@SuppressWarnings("unused") // The JDK's code calls these, so their parameters are its.
public final class Internals {
    /** Only carriers of real virtual threads use it. */
    public interface CarrierAccess {}

    /** Groups threads for thread dumps, which a schedule has none of. */
    public static class ThreadContainer {
        protected ThreadContainer(boolean shared) {}
    }

    private static final Internals INSTANCE = new Internals();
    private static final ThreadLocal<int[]> PROBE_OUTSIDE = ThreadLocal.withInitial(() -> new int[1]);

    private Internals() {}

    // SharedSecrets, and what it gives.

    public static Internals getJavaLangAccess() {
        return INSTANCE;
    }

    public static Internals getJavaUtilCollectionAccess() {
        return INSTANCE;
    }

    public static void setJavaUtilConcurrentFJPAccess(CarrierAccess access) {}

    public Thread currentCarrierThread() {
        return ThreadMethods.currentThread();
    }

    public List<Object> listFromTrustedArray(Object[] elements) {
        return List.of(elements);
    }

    public List<Object> listFromTrustedArrayNullsAllowed(Object[] elements) {
        return Arrays.stream(elements).toList();
    }

    // Containers of threads.

    public static Internals create(String name) {
        return INSTANCE;
    }

    public static Object registerContainer(ThreadContainer container) {
        return container;
    }

    public static void deregisterContainer(Object key) {}

    public void start(Thread thread, ThreadContainer container) {
        thread.start();
    }

    public void start(Thread thread) {
        thread.start();
    }

    public void close() {}

    // The cleaner. The collector may never get to a forgotten pool or timer, so here it never does.

    public static Internals cleaner() {
        return INSTANCE;
    }

    public Cleaner.Cleanable register(Object owner, Runnable action) {
        AtomicBoolean done = new AtomicBoolean();
        return () -> {
            if (!done.getAndSet(true)) {
                action.run();
            }
        };
    }

    // MhUtil and ArraysSupport.

    public static VarHandle findVarHandle(MethodHandles.Lookup lookup, String field, Class<?> type)
            throws ReflectiveOperationException {
        return lookup.findVarHandle(lookup.lookupClass(), field, type);
    }

    public static VarHandle findVarHandle(MethodHandles.Lookup lookup, Class<?> owner, String field, Class<?> type)
            throws ReflectiveOperationException {
        return lookup.findVarHandle(owner, field, type);
    }

    public static int newLength(int length, int leastGrowth, int preferredGrowth) {
        return Math.addExact(length, Math.max(leastGrowth, preferredGrowth));
    }

    // The numbers by which fork-join threads spread over queues. In a schedule they follow from the thread.

    public static void localInit() {
        advanceProbe((int) ThreadMethods.threadId(ThreadMethods.currentThread()));
    }

    public static int getProbe() {
        JavaThread self = JavaThread.current();
        return self != null ? self.probe : PROBE_OUTSIDE.get()[0];
    }

    public static int advanceProbe(int probe) {
        int next = new SplittableRandom(probe).nextInt() | Integer.MIN_VALUE;
        JavaThread self = JavaThread.current();
        if (self != null) {
            self.probe = next;
        } else {
            PROBE_OUTSIDE.get()[0] = next;
        }
        return next;
    }

    public static int nextSecondarySeed() {
        return new SplittableRandom(ThreadMethods.threadId(ThreadMethods.currentThread())).nextInt() | 1;
    }
}
