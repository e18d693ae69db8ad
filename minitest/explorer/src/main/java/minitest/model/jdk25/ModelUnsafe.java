package minitest.model.jdk25;

import static minitest.model.jdk25.JdkNames.words;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongBinaryOperator;
import java.util.function.UnaryOperator;
import minitest.model.threads.JavaThread;
import minitest.model.threads.ModelLockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Takes the place of the JDK's {@code Unsafe}. An offset here is an index into an array or into a
 * table of handles, and every access is volatile, which is at least what was asked for.
 */
@SuppressWarnings({"unused", "NullAway"}) // The JDK's code calls these, and knows what each slot holds.
public final class ModelUnsafe {
    /** Holds the one static field that is reached this way, so that each schedule can have its own. */
    static final class Counter {
        volatile int count;
    }

    /** The offset of a field that is closed to us: a thread's thread-locals. It reads as null. */
    private static final long CLOSED = -1;

    /** Each method here that stands for several of the JDK's, and then their names. Values are boxed. */
    private static final Map<String, Set<String>> ACCESSES = Map.of(
            "get", words("getInt getIntAcquire getIntOpaque getLongOpaque getReference getReferenceAcquire"),
            "put", words("putInt putIntOpaque putIntVolatile putReference putReferenceVolatile"),
            "compareAndExchange", words("compareAndExchangeLong compareAndExchangeReference"),
            "compareAndSet", words("""
                    compareAndSetInt compareAndSetLong compareAndSetReference weakCompareAndSetInt
                    weakCompareAndSetReference"""),
            "getAndSet", words("getAndSetInt getAndSetReference"),
            "getAndAdd", words("getAndAddInt getAndAddLong"),
            "getAndBitwiseAnd", words("getAndBitwiseAndInt"),
            "getAndBitwiseOr", words("getAndBitwiseOrInt getAndBitwiseOrLong"));

    private static final VarHandle ELEMENTS = MethodHandles.arrayElementVarHandle(Object[].class);

    /** A class of the JDK's uses an offset only with the instance that gave it. */
    private final List<VarHandle> fields = new CopyOnWriteArrayList<>();

    private ModelUnsafe() {}

    public static ModelUnsafe getUnsafe() {
        return new ModelUnsafe();
    }

    /** The method here that stands for this one of the JDK's. */
    public static String methodFor(String name) {
        return ACCESSES.keySet().stream()
                .filter(access -> ACCESSES.get(access).contains(name))
                .findFirst()
                .orElse(name);
    }

    public synchronized long objectFieldOffset(Class<?> owner, String name) throws ReflectiveOperationException {
        if (owner == Thread.class) {
            return CLOSED;
        }
        fields.add(MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                .unreflectVarHandle(owner.getDeclaredField(name)));
        return fields.size() - 1L;
    }

    public Object staticFieldBase(Field field) {
        return new Counter();
    }

    public long staticFieldOffset(Field field) throws ReflectiveOperationException {
        return objectFieldOffset(Counter.class, "count");
    }

    public long arrayBaseOffset(Class<?> type) {
        return 0;
    }

    public int arrayIndexScale(Class<?> type) {
        return 1;
    }

    public void park(boolean absolute, long time) {
        if (absolute) {
            ModelLockSupport.parkUntil(time);
        } else {
            ModelLockSupport.parkNanos(time == 0 ? Long.MAX_VALUE : time);
        }
    }

    public void unpark(@Nullable Object thread) {
        ModelLockSupport.unpark((Thread) thread);
    }

    public void loadFence() {
        VarHandle.acquireFence();
    }

    public void storeFence() {
        VarHandle.releaseFence();
    }

    public void storeStoreFence() {
        VarHandle.storeStoreFence();
    }

    public @Nullable Object get(Object owner, long slot) {
        if (slot == CLOSED) {
            return null;
        }
        JavaThread.reads(owner);
        return owner instanceof Object[] array
                ? (Object) ELEMENTS.getVolatile(array, (int) slot)
                : (Object) fields.get((int) slot).getVolatile(owner);
    }

    public void put(Object owner, long slot, @Nullable Object value) {
        JavaThread.writes(owner);
        if (owner instanceof Object[] array) {
            ELEMENTS.setVolatile(array, (int) slot, value);
        } else {
            fields.get((int) slot).setVolatile(owner, value);
        }
    }

    public @Nullable Object compareAndExchange(
            Object owner, long slot, @Nullable Object expected, @Nullable Object value) {
        JavaThread.updates(owner);
        return owner instanceof Object[] array
                ? (Object) ELEMENTS.compareAndExchange(array, (int) slot, expected, value)
                : (Object) fields.get((int) slot).compareAndExchange(owner, expected, value);
    }

    public Object compareAndSet(Object owner, long slot, @Nullable Object expected, @Nullable Object value) {
        return isSame(compareAndExchange(owner, slot, expected, value), expected);
    }

    public @Nullable Object getAndSet(Object owner, long slot, @Nullable Object value) {
        return update(owner, slot, _ -> value);
    }

    public Object getAndAdd(Object owner, long slot, Object operand) {
        return update(owner, slot, old -> combine(old, operand, Long::sum));
    }

    public Object getAndBitwiseAnd(Object owner, long slot, Object operand) {
        return update(owner, slot, old -> combine(old, operand, (a, b) -> a & b));
    }

    public Object getAndBitwiseOr(Object owner, long slot, Object operand) {
        return update(owner, slot, old -> combine(old, operand, (a, b) -> a | b));
    }

    private @Nullable Object update(Object owner, long slot, UnaryOperator<Object> change) {
        while (true) {
            Object old = get(owner, slot);
            if (isSame(compareAndExchange(owner, slot, old, change.apply(old)), old)) {
                return old;
            }
        }
    }

    private static Object combine(Object old, Object operand, LongBinaryOperator operator) {
        long result = operator.applyAsLong(((Number) old).longValue(), ((Number) operand).longValue());
        return old instanceof Integer ? (Object) (int) result : (Object) result;
    }

    private static boolean isSame(@Nullable Object found, @Nullable Object expected) {
        return found == expected || (found instanceof Number && found.equals(expected));
    }
}
