package minitest.rewrite;

import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import minitest.model.Replaces;
import minitest.model.jdk25.CopyReplacements;
import minitest.model.jdk25.PrivateMonitors;
import minitest.model.streams.ParallelStreams;
import minitest.model.threads.ThreadBuilders;
import minitest.model.threads.ThreadMethods;
import minitest.model.threads.ThreadStarts;
import minitest.runtime.ClassInitialization;
import minitest.runtime.Escapes;
import minitest.runtime.Monitors;
import minitest.runtime.Randomness;
import minitest.runtime.Reflection;
import minitest.runtime.Time;
import org.jspecify.annotations.Nullable;

/** The JDK methods that a hook stands in for, read from the hooks' {@link Replaces} marks. */
final class Replacements {
    static final Replacements FOR_PROGRAMS = new Replacements(List.of(
            Time.class,
            Randomness.class,
            Monitors.class,
            Escapes.class,
            ClassInitialization.class,
            Reflection.class,
            ThreadMethods.class,
            ThreadBuilders.class,
            ThreadStarts.class,
            ParallelStreams.class));

    static final Replacements FOR_COPIES = new Replacements(
            List.of(ThreadMethods.class, ThreadBuilders.class, CopyReplacements.class, PrivateMonitors.class));

    private final Map<JdkMethod, Hook> hooks = new HashMap<>();

    private Replacements(List<Class<?>> homes) {
        for (Class<?> home : homes) {
            for (Method method : home.getDeclaredMethods()) {
                Replaces original = method.getAnnotation(Replaces.class);
                if (original != null) {
                    Hook hook = Hook.of(method);
                    MethodTypeDesc type = original.instance() ? hook.type().dropParameterTypes(0, 1) : hook.type();
                    String owner = original.value().getName().replace('.', '/');
                    hooks.put(new JdkMethod(owner, hook.name(), type, !original.instance()), hook);
                }
            }
        }
    }

    @Nullable
    Hook of(JdkMethod method) {
        Hook exact = hooks.get(method);
        return exact != null
                ? exact
                : hooks.get(new JdkMethod("java/lang/Object", method.name(), method.type(), method.isStatic()));
    }
}
