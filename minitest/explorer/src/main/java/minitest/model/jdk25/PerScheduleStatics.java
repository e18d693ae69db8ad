package minitest.model.jdk25;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import minitest.model.threads.JavaThread;

/**
 * The few static fields of the copies that hold state: the common pool, and the counters that number
 * pools and timers. Each schedule gets its own. Initialising the classes again would cost far more.
 */
public final class PerScheduleStatics {
    /** The names of those fields. */
    public static final Set<String> FIELDS =
            Set.of("common", "ASYNC_POOL", "poolNumber", "nextSerialNumber", "POOLIDS_BASE");

    /** What each counter held before anybody used it. */
    private static final Map<AtomicInteger, Integer> STARTS = new ConcurrentHashMap<>();

    private final Map<Object, Object> replacements = new IdentityHashMap<>();

    private PerScheduleStatics() {}

    /** Called with what such a field holds, each time that it is read. */
    public static Object instead(Object shared) {
        if (shared instanceof AtomicInteger counter) {
            STARTS.putIfAbsent(counter, counter.get());
        }
        JavaThread self = JavaThread.current();
        if (self == null) {
            return shared;
        }
        Map<Object, Object> replacements =
                self.execution.attachment(PerScheduleStatics.class, _ -> new PerScheduleStatics()).replacements;
        Object own = replacements.get(shared);
        if (own == null) {
            own = like(shared);
            replacements.put(shared, own);
        }
        if (own instanceof AtomicInteger || own instanceof ModelUnsafe.Counter) {
            self.execution.touch(own, true);
        }
        return own;
    }

    private static Object like(Object shared) {
        if (shared instanceof AtomicInteger counter) {
            return new AtomicInteger(STARTS.getOrDefault(counter, 0));
        }
        if (shared instanceof ModelUnsafe.Counter) {
            return new ModelUnsafe.Counter();
        }
        // Whoever happens to be first to use the common pool, making it is no part of what they do.
        JavaThread.changeInitializers(+1);
        try {
            var ofCommonPool = shared.getClass().getDeclaredConstructor(byte.class);
            ofCommonPool.setAccessible(true);
            return ofCommonPool.newInstance((byte) 0);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this JDK makes its common pool in another way", e);
        } finally {
            JavaThread.changeInitializers(-1);
        }
    }
}
