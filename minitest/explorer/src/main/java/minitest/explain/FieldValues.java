package minitest.explain;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.Map;
import minitest.race.RaceDetector;
import org.jspecify.annotations.Nullable;

/** Reads what a field or an element holds. Null if that cannot be done. */
final class FieldValues {
    private FieldValues() {}

    /** The key is a {@link RaceDetector.Field} or an index, and a static field's owner is its class. */
    static @Nullable Object at(Object owner, Object key) {
        if (key instanceof Integer index) {
            return index >= 0 && index < Array.getLength(owner) ? Array.get(owner, index) : null;
        }
        String qualified = ((RaceDetector.Field) key).name().replace('/', '.');
        for (Class<?> type = owner instanceof Class<?> own ? own : owner.getClass();
                type != null;
                type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (qualified.equals(type.getName() + "." + field.getName())) {
                    return of(owner, field);
                }
            }
        }
        return null;
    }

    /** By name: a class's static fields, or the others that an object's class declares. */
    static Map<String, @Nullable Object> allOf(Object owner) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Field field : (owner instanceof Class<?> type ? type : owner.getClass()).getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers()) == owner instanceof Class<?> && !field.isSynthetic()) {
                values.put(field.getName(), of(owner, field));
            }
        }
        return values;
    }

    private static @Nullable Object of(Object owner, Field field) {
        try {
            return field.trySetAccessible() ? field.get(owner) : null;
        } catch (IllegalAccessException closed) {
            return null;
        }
    }
}
