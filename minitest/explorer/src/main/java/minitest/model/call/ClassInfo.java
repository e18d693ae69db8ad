package minitest.model.call;

import java.io.PrintStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Kind;
import minitest.model.Sharing;
import minitest.runtime.ProgramLoader;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an object's class. A program's own class has the contract of the class that it extends.
 *
 * @param ownMethods the name and descriptor of each method that the program's part of it declares
 * @param ownFields the instance fields that that part declares
 * @param isJdks whether it has no such part
 */
public record ClassInfo(
        ClassContract contract, Sharing sharing, Set<String> ownMethods, List<Field> ownFields, boolean isJdks) {
    /** The model calls these on an unsynchronised collection, and must never run the program's code. */
    private static final Set<String> CALLED_BY_MODEL = Set.of("size", "toArray", "iterator", "entrySet", "comparator");

    private static final ClassValue<ClassInfo> OF_CLASS = new ClassValue<>() {
        @Override
        protected ClassInfo computeValue(Class<?> type) {
            if (type.isHidden()) {
                return get(Object.class);
            }
            if (type != PrintStream.class
                    && PrintStream.class.isAssignableFrom(type)
                    && !(type.getClassLoader() instanceof ProgramLoader)) {
                // Maven and IDEs put a stream of their own class in the console's place.
                return get(PrintStream.class);
            }
            if (type.isArray() || !(type.getClassLoader() instanceof ProgramLoader)) {
                return new ClassInfo(Catalogue.of(type), Catalogue.of(type).sharing, Set.of(), List.of(), true);
            }
            ClassInfo parent = get(type.getSuperclass());
            Set<String> own = new HashSet<>(parent.ownMethods);
            boolean opaque = false;
            for (Method method : type.getDeclaredMethods()) {
                own.add(method.getName()
                        + MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                                .toMethodDescriptorString());
                opaque |= parent.sharing == Sharing.UNSAFE && CALLED_BY_MODEL.contains(method.getName());
            }
            List<Field> fields = new ArrayList<>(parent.ownFields);
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic() && field.trySetAccessible()) {
                    fields.add(field);
                }
            }
            return new ClassInfo(parent.contract, opaque ? Sharing.OPAQUE : parent.sharing, own, fields, false);
        }
    };

    public static ClassInfo of(Object thing) {
        return OF_CLASS.get(thing.getClass());
    }

    Kind kind() {
        return contract.kind;
    }

    boolean definesEquals() {
        return ownMethods.contains("equals(Ljava/lang/Object;)Z");
    }

    static List<@Nullable Object> ownValuesIn(Object thing) {
        List<@Nullable Object> values = new ArrayList<>();
        try {
            for (Field field : of(thing).ownFields) {
                values.add(field.get(thing));
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError("a field that was opened is closed", e);
        }
        return values;
    }
}
