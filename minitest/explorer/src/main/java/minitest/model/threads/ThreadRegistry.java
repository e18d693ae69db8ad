package minitest.model.threads;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What a JVM keeps about its threads as a whole, for one schedule. */
public final class ThreadRegistry {
    private static final AtomicInteger NAMED_OUTSIDE = new AtomicInteger();

    final List<ModelThread> started = new ArrayList<>();
    Thread.@Nullable UncaughtExceptionHandler defaultHandler;
    private int named;
    private long lastId;

    static ThreadRegistry of(JavaThread self) {
        ThreadRegistry registry = self.execution.model.threads;
        self.execution.touch(registry, true);
        return registry;
    }

    static String nextName() {
        JavaThread self = JavaThread.current();
        if (self == null) {
            return "Thread-" + NAMED_OUTSIDE.getAndIncrement();
        }
        return "Thread-" + of(self).named++;
    }

    long nextId() {
        return ++lastId;
    }
}
