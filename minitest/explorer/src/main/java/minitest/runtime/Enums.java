package minitest.runtime;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import minitest.execution.Execution;
import minitest.model.jdk25.EnumHashField;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each enum constant one object with one hash, though its class is initialised again and again. The JDK
 * remembers the first objects, so a constructor swaps {@code this} for the first as soon as it may use it.
 */
public final class Enums {
    private static final ClassValue<Map<String, Enum<?>>> CONSTANTS = new ClassValue<>() {
        @Override
        protected Map<String, Enum<?>> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private boolean anyConstant;
    private @Nullable String hashedAt;

    /** Called after {@code Enum}'s constructor. The first object is made as blank as the new one. */
    public static Enum<?> reset(Enum<?> fresh) throws ReflectiveOperationException {
        Enum<?> constant = constant(fresh);
        EnumHashField.set(constant);
        for (Class<?> type = constant.getClass(); type != Enum.class; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    field.set(constant, field.get(fresh));
                }
            }
        }
        if (!EnumHashField.canBeSet()) {
            note(true, null);
        }
        return constant;
    }

    /** Called after any other constructor of an enum. */
    public static Enum<?> constant(Enum<?> fresh) {
        return CONSTANTS.get(fresh.getClass()).computeIfAbsent(fresh.name(), _ -> fresh);
    }

    /** Called before a call that hashes or makes a hash table. */
    public static void hashing(String line) {
        note(false, line);
    }

    /** The JDK hashes out of our sight, so it is a doubt when a run has both a constant and such a call. */
    private static void note(boolean constant, @Nullable String line) {
        Execution execution = Execution.current();
        if (execution != null) {
            Enums run = execution.model.enums;
            run.anyConstant |= constant;
            run.hashedAt = run.hashedAt == null ? line : run.hashedAt;
            if (run.anyConstant && run.hashedAt != null) {
                String what = "the hashes of enum constants, which need --add-opens=java.base/java.lang=ALL-UNNAMED,";
                execution.notFollowed(what, run.hashedAt);
            }
        }
    }
}
