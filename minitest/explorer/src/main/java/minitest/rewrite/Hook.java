package minitest.rewrite;

import java.lang.classfile.CodeBuilder;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A static method of ours that rewritten code calls. */
record Hook(ClassDesc owner, String name, MethodTypeDesc type) {
    static Hook of(Method method) {
        return new Hook(
                describe(method.getDeclaringClass()),
                method.getName(),
                MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                        .describeConstable()
                        .orElseThrow());
    }

    /** The parameters are needed only to tell overloads apart. */
    static Hook of(Class<?> owner, String name, Class<?>... parameters) {
        List<Method> named = Arrays.stream(owner.getDeclaredMethods())
                .filter(m -> m.getName().equals(name))
                .toList();
        return of(named.stream()
                .filter(m -> named.size() == 1 || Arrays.equals(m.getParameterTypes(), parameters))
                .findFirst()
                .orElseThrow(() -> new LinkageError(owner + " has no hook " + name)));
    }

    static ClassDesc describe(Class<?> type) {
        return type.describeConstable().orElseThrow();
    }

    void call(CodeBuilder code) {
        code.invokestatic(owner, name, type);
    }

    /** The home's method of this name that takes those parameters, after any receiver; null if it has none. */
    static @Nullable Hook find(Class<?> home, String name, MethodTypeDesc original, boolean hasReceiver) {
        return Arrays.stream(home.getDeclaredMethods())
                .filter(method -> method.getName().equals(name)
                        && Modifier.isPublic(method.getModifiers())
                        && method.getParameterCount() == original.parameterCount() + (hasReceiver ? 1 : 0))
                .map(Hook::of)
                .filter(hook -> hook.type
                        .parameterList()
                        .subList(hasReceiver ? 1 : 0, hook.type.parameterCount())
                        .equals(original.parameterList()))
                .findFirst()
                .orElse(null);
    }
}
