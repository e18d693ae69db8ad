package jdk;

import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import minitest.model.call.JdkCall;
import minitest.model.call.JdkMethod;
import minitest.model.call.JdkMethod.Dispatch;
import minitest.runtime.Calls;
import org.jspecify.annotations.Nullable;

/** Calls a method by reflection, with the hooks that rewritten code would have around it. */
final class Hooked {
    private Hooked() {}

    static @Nullable Object call(Method method, @Nullable Object receiver, @Nullable Object... arguments)
            throws IllegalAccessException, InvocationTargetException {
        JdkMethod named = JdkMethod.of(
                Modifier.isStatic(method.getModifiers()) ? Dispatch.STATIC : Dispatch.VIRTUAL,
                method.getDeclaringClass().describeConstable().orElseThrow(),
                method.getName(),
                MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                        .describeConstable()
                        .orElseThrow());
        if (!named.needsWatching()) {
            return method.invoke(receiver, arguments);
        }
        JdkCall call = Calls.before(receiver, arguments, named.key, "Test.java:1");
        @Nullable Object[] passed = arguments.clone();
        for (int i = 0; i < passed.length; i++) {
            passed[i] = named.mayReplaceArgument(i) ? Calls.argument(passed[i], i, call) : passed[i];
        }
        try {
            return Calls.returned(method.invoke(receiver, passed), call);
        } catch (InvocationTargetException thrown) {
            Calls.threw(thrown.getCause(), call);
            throw thrown;
        }
    }

    /** Those that a program can call on it, but not the ones that every object inherits for locking. */
    static List<Method> publicMethodsOf(Class<?> type) {
        return supertypes(type)
                .filter(one ->
                        Modifier.isPublic(one.getModifiers()) && one.getName().startsWith("java."))
                .flatMap(one -> Stream.of(one.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .filter(method -> !method.getName().matches("wait|notify.*|getClass"))
                .distinct()
                .toList();
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                        .flatMap(Hooked::supertypes));
    }
}
