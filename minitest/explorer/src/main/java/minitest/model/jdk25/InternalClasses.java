package minitest.model.jdk25;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import minitest.model.threads.JavaThread;
import minitest.model.threads.ThreadMethods;

/**
 * Each class here takes the place of the JDK's internal class of the same simple name, with just
 * the methods that the copies call. A call on any other is {@code unsupported}.
 */
@SuppressWarnings("unused") // The JDK's code calls these, so their parameters are its.
public final class InternalClasses {
    private InternalClasses() {}

    /** The way to the other internals. */
    public static final class SharedSecrets {
        private SharedSecrets() {}

        public static JavaLangAccess getJavaLangAccess() {
            return new JavaLangAccess() {};
        }

        public static JavaUtilCollectionAccess getJavaUtilCollectionAccess() {
            return new JavaUtilCollectionAccess() {};
        }

        public static void setJavaUtilConcurrentFJPAccess(JavaUtilConcurrentFJPAccess forRealCarriers) {}
    }

    /** Only carriers of real virtual threads use it. */
    public interface JavaUtilConcurrentFJPAccess {}

    /** Threads. */
    public interface JavaLangAccess {
        default Thread currentCarrierThread() {
            return ThreadMethods.currentThread();
        }

        default void start(Thread thread, ThreadContainer container) {
            thread.start();
        }
    }

    /** Lists made of an array. */
    public interface JavaUtilCollectionAccess {
        default List<Object> listFromTrustedArray(Object[] elements) {
            return List.of(elements);
        }

        default List<Object> listFromTrustedArrayNullsAllowed(Object[] elements) {
            return Arrays.stream(elements).toList();
        }
    }

    /** Groups threads for thread dumps, which a schedule has none of. */
    public static class ThreadContainer {
        protected ThreadContainer(boolean shared) {}
    }

    /** The same, for a pool. */
    public static final class SharedThreadContainer {
        public static SharedThreadContainer create(String name) {
            return new SharedThreadContainer();
        }

        public void start(Thread thread) {
            thread.start();
        }

        public void close() {}
    }

    /** The register of those. */
    public static final class ThreadContainers {
        private ThreadContainers() {}

        public static Object registerContainer(ThreadContainer container) {
            return container;
        }

        public static void deregisterContainer(Object key) {}
    }

    /** The way to the cleaner. */
    public static final class CleanerFactory {
        private CleanerFactory() {}

        public static Cleaner cleaner() {
            return new Cleaner();
        }
    }

    /** The collector may never get to a forgotten pool or timer, so here it never does. */
    public static final class Cleaner {
        public java.lang.ref.Cleaner.Cleanable register(Object owner, Runnable action) {
            AtomicBoolean done = new AtomicBoolean();
            return () -> {
                if (!done.getAndSet(true)) {
                    action.run();
                }
            };
        }
    }

    /** Handles, without the checked exceptions. */
    public static final class MhUtil {
        private MhUtil() {}

        public static VarHandle findVarHandle(MethodHandles.Lookup lookup, String field, Class<?> type)
                throws ReflectiveOperationException {
            return lookup.findVarHandle(lookup.lookupClass(), field, type);
        }

        public static VarHandle findVarHandle(MethodHandles.Lookup lookup, Class<?> owner, String field, Class<?> type)
                throws ReflectiveOperationException {
            return lookup.findVarHandle(owner, field, type);
        }
    }

    /** The growth of arrays. */
    public static final class ArraysSupport {
        private ArraysSupport() {}

        public static int newLength(int length, int leastGrowth, int preferredGrowth) {
            return Math.addExact(length, Math.max(leastGrowth, preferredGrowth));
        }
    }

    /** The numbers by which fork-join threads spread over queues. In a schedule they follow from the thread. */
    public static final class ThreadLocalRandom {
        private static final ThreadLocal<int[]> OUTSIDE = ThreadLocal.withInitial(() -> new int[1]);

        private ThreadLocalRandom() {}

        public static void localInit() {
            advanceProbe((int) ThreadMethods.threadId(ThreadMethods.currentThread()));
        }

        public static int getProbe() {
            JavaThread self = JavaThread.current();
            return self != null ? self.probe : OUTSIDE.get()[0];
        }

        public static int advanceProbe(int probe) {
            int next = new SplittableRandom(probe).nextInt() | Integer.MIN_VALUE;
            JavaThread self = JavaThread.current();
            if (self != null) {
                self.probe = next;
            } else {
                OUTSIDE.get()[0] = next;
            }
            return next;
        }

        public static int nextSecondarySeed() {
            return new SplittableRandom(ThreadMethods.threadId(ThreadMethods.currentThread())).nextInt() | 1;
        }
    }
}
