package minitest.model.threads;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Takes the place of {@link LockSupport}. */
public final class ModelLockSupport {
    private ModelLockSupport() {}

    public static void park() {
        park(null);
    }

    public static void park(@Nullable Object blocker) {
        parkNanos(blocker, Long.MAX_VALUE);
    }

    public static void parkNanos(long nanos) {
        parkNanos(null, nanos);
    }

    public static void parkNanos(@Nullable Object blocker, long nanos) {
        JavaThread self = JavaThread.current();
        if (self == null) {
            if (nanos == Long.MAX_VALUE) {
                LockSupport.park(blocker);
            } else {
                LockSupport.parkNanos(blocker, nanos);
            }
        } else if (nanos > 0) {
            self.permit.take(blocker, nanos);
        }
    }

    public static void parkUntil(long epochMillis) {
        parkUntil(null, epochMillis);
    }

    public static void parkUntil(@Nullable Object blocker, long epochMillis) {
        JavaThread self = JavaThread.current();
        if (self == null) {
            LockSupport.parkUntil(blocker, epochMillis);
        } else {
            self.permit.take(blocker, TimeUnit.MILLISECONDS.toNanos(Math.max(0, epochMillis)) - self.execution.now());
        }
    }

    public static void unpark(@Nullable Thread thread) {
        JavaThread self = JavaThread.current();
        JavaThread other = ModelThread.selfOf(thread);
        if (self == null) {
            LockSupport.unpark(thread);
        } else if (thread != null) {
            // It matters whether the thread has been started.
            self.execution.touch(thread, false);
            if (other != null) {
                other.permit.give(self);
            }
        }
    }

    public static @Nullable Object getBlocker(Thread thread) {
        JavaThread other = ModelThread.selfOf(thread);
        if (other == null) {
            return LockSupport.getBlocker(thread);
        }
        JavaThread.reads(other.permit);
        return other.permit.blocker();
    }

    public static void setCurrentBlocker(@Nullable Object blocker) {
        if (JavaThread.current() == null) {
            LockSupport.setCurrentBlocker(blocker);
        }
    }

    /** The JDK's read-write lock asks here. */
    public static long getThreadId(Thread thread) {
        return ThreadMethods.threadId(thread);
    }
}
