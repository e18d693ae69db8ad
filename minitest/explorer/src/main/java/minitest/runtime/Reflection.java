package minitest.runtime;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes reflection initialise a class when the JVM would, and show it as it was compiled. */
public final class Reflection {
    /** An interface's fields must be final, so their values live in a class with this suffix. */
    public static final String HOLDER_SUFFIX = "$minitest$Statics";

    private Reflection() {}

    /** Called with a field, constructor or class that the JDK is about to use. Returns the one to use. */
    public static @Nullable Object using(@Nullable Object subject) throws ReflectiveOperationException {
        if (subject instanceof Class<?> type) {
            ClassInitialization.ensure(type);
        } else if (subject instanceof Constructor<?> constructor) {
            ClassInitialization.ensure(constructor.getDeclaringClass());
        } else if (subject instanceof Field field && Modifier.isStatic(field.getModifiers())) {
            Class<?> owner = field.getDeclaringClass();
            ClassInitialization.ensure(owner);
            if (owner.isInterface() && owner.getClassLoader() instanceof ProgramLoader loader) {
                return loader.loadClass(owner.getName() + HOLDER_SUFFIX).getField(field.getName());
            }
        }
        return subject;
    }

    public static Field[] getDeclaredFields(Class<?> type) {
        return Stream.of(type.getDeclaredFields())
                .filter(Reflection::wasCompiled)
                .toArray(Field[]::new);
    }

    public static Method[] getDeclaredMethods(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                .filter(Reflection::wasCompiled)
                .toArray(Method[]::new);
    }

    public static int getModifiers(Object reflected) {
        if (reflected instanceof Member member) {
            return compiledModifiers(member).orElse(member.getModifiers());
        }
        return reflected instanceof Parameter parameter
                ? parameter.getModifiers()
                : ((Class<?>) reflected).getModifiers();
    }

    private static boolean wasCompiled(Member member) {
        return !member.isSynthetic() || compiledModifiers(member).isPresent();
    }

    private static OptionalInt compiledModifiers(Member member) {
        return member.getDeclaringClass().getClassLoader() instanceof ProgramLoader loader
                ? loader.compiledModifiers(member)
                : OptionalInt.of(member.getModifiers());
    }
}
