package minitest.runtime;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Gives an enum constant the hash of its name, so that a {@code HashMap} of constants is in the same order in every
 * schedule and every JVM. {@code Enum.hashCode} is final, but answers from a private field once that is set.
 */
public final class EnumHashes {
    private record Setter(Object unsafe, Method putInt, long offset) {}

    /** Null on a JVM that will not have it, where the order is left to chance. The browser's has a native instead. */
    private static final @Nullable Setter SETTER = setter();

    private EnumHashes() {}

    public static void constructed(Enum<?> constant) throws ReflectiveOperationException {
        if (SETTER != null) {
            // 0 would mean that it is not set.
            SETTER.putInt.invoke(
                    SETTER.unsafe,
                    constant,
                    SETTER.offset,
                    Math.max(1, constant.name().hashCode() & Integer.MAX_VALUE));
        }
    }

    /** Opening java.lang would take a flag on every JVM that runs checks, the reader's own JUnit included. */
    private static @Nullable Setter setter() {
        try {
            Class<?> type = Class.forName("sun.misc.Unsafe");
            Field only = type.getDeclaredField("theUnsafe");
            only.setAccessible(true);
            Object unsafe = only.get(null);
            Object offset = type.getMethod("objectFieldOffset", Field.class)
                    .invoke(unsafe, Enum.class.getDeclaredField("hash"));
            return new Setter(unsafe, type.getMethod("putInt", Object.class, long.class, int.class), (Long) offset);
        } catch (ReflectiveOperationException | RuntimeException refused) {
            return null;
        }
    }
}
