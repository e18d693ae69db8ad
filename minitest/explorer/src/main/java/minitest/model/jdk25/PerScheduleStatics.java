package minitest.model.jdk25;

import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import minitest.model.threads.JavaThread;

/**
 * The few static fields of the copies that hold state: the common pool, and the counters that number
 * pools and timers. Each schedule gets its own. Initialising the classes again would cost far more.
 */
public final class PerScheduleStatics {

    private PerScheduleStatics() {}

    /** Called with what such a field holds, each time that it is read. If that is a counter, it has this start. */
    public static Object instead(Object shared, int start) {
        JavaThread self = JavaThread.current();
        if (self == null) {
            return shared;
        }
        Map<Object, Object> replacements = self.execution.model.copiedStatics;
        Object own = replacements.get(shared);
        if (own == null) {
            own = switch (shared) {
                case AtomicInteger _ -> new AtomicInteger(start);
                case ModelUnsafe.Counter _ -> new ModelUnsafe.Counter();
                default -> newCommonPool(shared.getClass());
            };
            replacements.put(shared, own);
        }
        if (!(own instanceof Executor)) {
            self.execution.touch(own, true);
        }
        return own;
    }

    /** Whoever happens to be first to use the common pool, making it is no part of what they do. */
    private static Object newCommonPool(Class<?> type) {
        JavaThread.changeInitializers(+1);
        try {
            var ofCommonPool = type.getDeclaredConstructor(byte.class);
            ofCommonPool.setAccessible(true);
            return ofCommonPool.newInstance((byte) 0);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this JDK makes its common pool in another way", e);
        } finally {
            JavaThread.changeInitializers(-1);
        }
    }
}
