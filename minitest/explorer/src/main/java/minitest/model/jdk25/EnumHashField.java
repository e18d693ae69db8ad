package minitest.model.jdk25;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** {@code Enum.hashCode} is final, but answers from a private field once that is set. */
public final class EnumHashField {
    private interface Setter {
        void set(Enum<?> constant, int hash) throws ReflectiveOperationException;
    }

    private static final @Nullable Setter SETTER = setter();

    private EnumHashField() {}

    public static boolean canBeSet() {
        return SETTER != null;
    }

    /** Gives the constant the hash of its name, if this JVM lets us. The browser's does so by itself. */
    public static void set(Enum<?> constant) throws ReflectiveOperationException {
        if (SETTER != null) {
            // 0 would mean that it is not set.
            SETTER.set(constant, Math.max(1, constant.name().hashCode() & Integer.MAX_VALUE));
        }
    }

    /** It takes Unsafe, unless the JVM was started with java.lang open. */
    private static @Nullable Setter setter() {
        try {
            Field hash = Enum.class.getDeclaredField("hash");
            if (hash.trySetAccessible()) {
                return hash::set;
            }
            Class<?> type = Class.forName("sun.misc.Unsafe");
            Field only = type.getDeclaredField("theUnsafe");
            only.setAccessible(true);
            Object unsafe = only.get(null);
            Object offset = type.getMethod("objectFieldOffset", Field.class).invoke(unsafe, hash);
            var putInt = type.getMethod("putInt", Object.class, long.class, int.class);
            return (constant, value) -> putInt.invoke(unsafe, constant, offset, value);
        } catch (ReflectiveOperationException | RuntimeException refused) {
            return null;
        }
    }
}
