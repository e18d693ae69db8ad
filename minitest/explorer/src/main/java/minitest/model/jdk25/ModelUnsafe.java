package minitest.model.jdk25;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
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

    private static final ModelUnsafe INSTANCE = new ModelUnsafe();
    private static final VarHandle ELEMENTS = MethodHandles.arrayElementVarHandle(Object[].class);
    private static final List<VarHandle> FIELDS = new CopyOnWriteArrayList<>();

    private ModelUnsafe() {}

    public static ModelUnsafe getUnsafe() {
        return INSTANCE;
    }

    public synchronized long objectFieldOffset(Class<?> owner, String name) throws ReflectiveOperationException {
        if (owner == Thread.class) {
            return CLOSED;
        }
        FIELDS.add(MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                .unreflectVarHandle(owner.getDeclaredField(name)));
        return FIELDS.size() - 1L;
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

    public int getInt(Object owner, long slot) {
        return (int) get(owner, slot);
    }

    public int getIntAcquire(Object owner, long slot) {
        return (int) get(owner, slot);
    }

    public int getIntOpaque(Object owner, long slot) {
        return (int) get(owner, slot);
    }

    public long getLongOpaque(Object owner, long slot) {
        return (long) get(owner, slot);
    }

    public @Nullable Object getReference(Object owner, long slot) {
        return get(owner, slot);
    }

    public @Nullable Object getReferenceAcquire(Object owner, long slot) {
        return get(owner, slot);
    }

    public void putInt(Object owner, long slot, int value) {
        set(owner, slot, value);
    }

    public void putIntOpaque(Object owner, long slot, int value) {
        set(owner, slot, value);
    }

    public void putIntVolatile(Object owner, long slot, int value) {
        set(owner, slot, value);
    }

    public void putReference(Object owner, long slot, @Nullable Object value) {
        set(owner, slot, value);
    }

    public void putReferenceVolatile(Object owner, long slot, @Nullable Object value) {
        set(owner, slot, value);
    }

    public boolean compareAndSetInt(Object owner, long slot, int expected, int value) {
        return (int) exchange(owner, slot, expected, value) == expected;
    }

    public boolean weakCompareAndSetInt(Object owner, long slot, int expected, int value) {
        return (int) exchange(owner, slot, expected, value) == expected;
    }

    public boolean compareAndSetLong(Object owner, long slot, long expected, long value) {
        return (long) exchange(owner, slot, expected, value) == expected;
    }

    public boolean compareAndSetReference(Object owner, long slot, @Nullable Object expected, @Nullable Object value) {
        return exchange(owner, slot, expected, value) == expected;
    }

    public boolean weakCompareAndSetReference(
            Object owner, long slot, @Nullable Object expected, @Nullable Object value) {
        return exchange(owner, slot, expected, value) == expected;
    }

    public long compareAndExchangeLong(Object owner, long slot, long expected, long value) {
        return (long) exchange(owner, slot, expected, value);
    }

    public @Nullable Object compareAndExchangeReference(
            Object owner, long slot, @Nullable Object expected, @Nullable Object value) {
        return exchange(owner, slot, expected, value);
    }

    public int getAndAddInt(Object owner, long slot, int operand) {
        return (int) update(owner, slot, old -> (int) old + operand);
    }

    public long getAndAddLong(Object owner, long slot, long operand) {
        return (long) update(owner, slot, old -> (long) old + operand);
    }

    public int getAndBitwiseAndInt(Object owner, long slot, int operand) {
        return (int) update(owner, slot, old -> (int) old & operand);
    }

    public int getAndBitwiseOrInt(Object owner, long slot, int operand) {
        return (int) update(owner, slot, old -> (int) old | operand);
    }

    public long getAndBitwiseOrLong(Object owner, long slot, long operand) {
        return (long) update(owner, slot, old -> (long) old | operand);
    }

    public int getAndSetInt(Object owner, long slot, int value) {
        return (int) update(owner, slot, _ -> value);
    }

    public @Nullable Object getAndSetReference(Object owner, long slot, @Nullable Object value) {
        return update(owner, slot, _ -> value);
    }

    private static @Nullable Object get(Object owner, long slot) {
        if (slot == CLOSED) {
            return null;
        }
        JavaThread.reads(owner);
        return owner instanceof Object[] array
                ? (Object) ELEMENTS.getVolatile(array, (int) slot)
                : (Object) FIELDS.get((int) slot).getVolatile(owner);
    }

    private static void set(Object owner, long slot, @Nullable Object value) {
        JavaThread.writes(owner);
        if (owner instanceof Object[] array) {
            ELEMENTS.setVolatile(array, (int) slot, value);
        } else {
            FIELDS.get((int) slot).setVolatile(owner, value);
        }
    }

    private static @Nullable Object exchange(
            Object owner, long slot, @Nullable Object expected, @Nullable Object value) {
        JavaThread.updates(owner);
        return owner instanceof Object[] array
                ? (Object) ELEMENTS.compareAndExchange(array, (int) slot, expected, value)
                : (Object) FIELDS.get((int) slot).compareAndExchange(owner, expected, value);
    }

    private static @Nullable Object update(Object owner, long slot, UnaryOperator<Object> change) {
        while (true) {
            Object old = get(owner, slot);
            Object found = exchange(owner, slot, old, change.apply(old));
            if (found == old || (old instanceof Number && old.equals(found))) {
                return old;
            }
        }
    }
}
