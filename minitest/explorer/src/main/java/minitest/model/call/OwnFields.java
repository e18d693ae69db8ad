package minitest.model.call;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import minitest.runtime.ProgramLoader;
import org.jspecify.annotations.Nullable;

/** The instance fields that a program's class declares, or inherits from another of the program's. */
public record OwnFields(List<Field> fields, boolean definesEquals) {
    private static final ClassValue<OwnFields> OF_CLASS = new ClassValue<>() {
        @Override
        protected OwnFields computeValue(Class<?> type) {
            if (type.isArray() || !(type.getClassLoader() instanceof ProgramLoader)) {
                return new OwnFields(List.of(), false);
            }
            OwnFields inherited = get(type.getSuperclass());
            Stream<Field> declared = Stream.of(type.getDeclaredFields())
                    .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
                    .filter(Field::trySetAccessible);
            return new OwnFields(
                    Stream.concat(inherited.fields.stream(), declared).toList(),
                    inherited.definesEquals
                            || Stream.of(type.getDeclaredMethods())
                                    .anyMatch(method -> method.getName().equals("equals")
                                            && List.of(method.getParameterTypes())
                                                    .equals(List.of(Object.class))));
        }
    };

    public static OwnFields of(Object thing) {
        return OF_CLASS.get(thing.getClass());
    }

    List<@Nullable Object> valuesIn(Object thing) {
        List<@Nullable Object> values = new ArrayList<>(fields.size());
        try {
            for (Field field : fields) {
                values.add(field.get(thing));
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError("a field that was opened is closed", e);
        }
        return values;
    }
}
