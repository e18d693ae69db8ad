package jdk;

import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import minitest.model.JdkCall;
import minitest.model.Signature;
import minitest.model.Signature.Dispatch;
import minitest.runtime.Calls;
import org.jspecify.annotations.Nullable;

/** Calls a method by reflection, with the hooks that rewritten code would have around it. */
final class Hooked {
    private Hooked() {}

    static @Nullable Object call(Method method, @Nullable Object receiver, @Nullable Object... arguments)
            throws IllegalAccessException, InvocationTargetException {
        Signature signature = Signature.of(
                Modifier.isStatic(method.getModifiers()) ? Dispatch.STATIC : Dispatch.VIRTUAL,
                method.getDeclaringClass().getName().replace('.', '/'),
                method.getName(),
                MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                        .describeConstable()
                        .orElseThrow());
        if (!signature.needsWatching()) {
            return method.invoke(receiver, arguments);
        }
        JdkCall call =
                Calls.before(signature.watchesReceiver() ? receiver : null, arguments, signature.key(), "Test.java:1");
        @Nullable Object[] passed = arguments.clone();
        for (int i = 0; i < passed.length; i++) {
            passed[i] = signature.wraps(i) ? Calls.wrap(passed[i], i, call) : passed[i];
        }
        try {
            return Calls.after(method.invoke(receiver, passed), call);
        } finally {
            Calls.threw(call);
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
