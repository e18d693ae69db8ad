package minitest.runtime;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import minitest.model.jdk25.EnumHashField;

/**
 * Keeps each enum constant one object with one hash, though its class is initialised again and again. The JDK
 * remembers the first objects, so a constructor swaps {@code this} for the first as soon as it may use it.
 */
@SuppressWarnings("GetClassOnEnum") // A constant with a body has a class, and fields, of its own.
public final class Enums {
    private static final ClassValue<Map<String, Enum<?>>> CONSTANTS = new ClassValue<>() {
        @Override
        protected Map<String, Enum<?>> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private Enums() {}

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
            Escapes.notFollowed(
                    "the hashes of enum constants, which need --add-opens=java.base/java.lang=ALL-UNNAMED,");
        }
        return constant;
    }

    /** Called after any other constructor of an enum. */
    public static Enum<?> constant(Enum<?> fresh) {
        return CONSTANTS.get(fresh.getClass()).computeIfAbsent(fresh.name(), _ -> fresh);
    }
}
