package minitest.runtime;

import csp.runtime.CspProcess;
import csp.runtime.Op;
import csp.runtime.Synchronizer;
import csp.runtime.Wait;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import minitest.execution.Execution;
import minitest.model.Replaces;
import org.jspecify.annotations.Nullable;

/**
 * Initialises a class afresh for each schedule, on first use as the JVM would. Loading the classes
 * again would do the same, at a hundred times the cost.
 */
public final class ClassInitialization {
    /** What a class's static initialiser is renamed to, so that it can be run again. */
    public static final String INITIALIZER = "minitest$initialize";

    private static final Object OUTSIDE_ANY_SCHEDULE = new Object();

    private static final ClassValue<ClassInitialization> OF_CLASS = new ClassValue<>() {
        @Override
        protected ClassInitialization computeValue(Class<?> type) {
            return new ClassInitialization(type);
        }
    };

    /** Holds back other processes while an initialiser that takes steps is running. */
    private static final class Latecomers extends Synchronizer {
        private @Nullable CspProcess initializing;
        private boolean anyCame;
        private boolean open;

        Latecomers(Class<?> type) {
            super("class", "the initialiser of " + type.getSimpleName());
        }

        @Override
        protected List<CspProcess> holders(Wait wait) {
            return open || initializing == null ? List.of() : List.of(initializing);
        }

        @Override
        protected boolean admits(Op op, int amount) {
            return open;
        }

        void await() {
            anyCame = true;
            enter(Op.ONCE, 0, false);
        }

        void letIn() {
            if (anyCame) {
                change(Op.FINISH_ONCE, 0, () -> open = true);
            }
        }
    }

    private record Gates(Map<Class<?>, Latecomers> ofClass) {}

    private final Class<?> type;
    private final Method initializer;
    private volatile @Nullable Object readyFor;
    private @Nullable Object startedFor;
    private @Nullable Thread startedBy;
    private @Nullable Object failedFor;

    private ClassInitialization(Class<?> type) {
        this.type = type;
        try {
            initializer = type.getDeclaredMethod(INITIALIZER);
            initializer.setAccessible(true);
        } catch (NoSuchMethodException e) {
            throw new LinkageError(type + " was not rewritten", e);
        }
    }

    /** Called wherever the JVM would check that the class is initialised. */
    public static void ensure(Class<?> type) {
        ClassInitialization statics = OF_CLASS.get(type);
        Execution execution = Execution.current();
        if (execution == null) {
            if (statics.readyFor != OUTSIDE_ANY_SCHEDULE) {
                statics.ensureLive();
            }
        } else if (statics.readyFor != execution) {
            statics.ensureIn(execution);
        } else {
            execution.touch(type, false);
        }
    }

    @Replaces(Class.class)
    public static Class<?> forName(String name) throws ClassNotFoundException {
        Class<?> caller = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .getCallerClass();
        return forName(name, true, caller.getClassLoader());
    }

    @Replaces(Class.class)
    public static Class<?> forName(String name, boolean initialize, ClassLoader loader) throws ClassNotFoundException {
        Class<?> type = Class.forName(name, initialize, loader);
        if (initialize
                && Stream.of(type.getDeclaredMethods())
                        .anyMatch(method -> method.getName().equals(INITIALIZER))) {
            ensure(type);
        }
        return type;
    }

    /** The JDK remembers an enum's constants, so the old objects stay and take on the new state. */
    public static Object keepIdentity(Object fresh, @Nullable Object old) throws IllegalAccessException {
        if (old == null) {
            return fresh;
        }
        for (Class<?> type = old.getClass(); type != Enum.class; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    field.set(old, field.get(fresh));
                }
            }
        }
        return old;
    }

    private synchronized void ensureLive() {
        // After a failure it runs again, so that each check is told the cause.
        if (startedFor != OUTSIDE_ANY_SCHEDULE || failedFor == OUTSIDE_ANY_SCHEDULE) {
            initialize(OUTSIDE_ANY_SCHEDULE);
        }
    }

    private void ensureIn(Execution execution) {
        if (startedFor != execution && execution.isInitializingAmongOthers()) {
            // One initialiser needs another. Another process may get there first, and need ours.
            execution.step(Op.ONCE, latecomers(execution));
            execution.touch(type, false);
        }
        if (startedFor != execution) {
            latecomers(execution).initializing = CspProcess.current();
            execution.touch(type, false);
            Runnable done = execution.initializes(type);
            execution.enterClassInitializer();
            try {
                initialize(execution);
            } finally {
                execution.leaveClassInitializer();
                done.run();
                latecomers(execution).letIn();
            }
        } else if (readyFor != execution
                && failedFor != execution
                && !Thread.currentThread().equals(startedBy)) {
            execution.touch(type, false);
            latecomers(execution).await();
        }
        if (failedFor == execution) {
            execution.touch(type, true);
            throw new NoClassDefFoundError("Could not initialize class " + type.getName());
        }
    }

    private Latecomers latecomers(Execution execution) {
        return execution
                .attachment(Gates.class, _ -> new Gates(new HashMap<>()))
                .ofClass()
                .computeIfAbsent(type, Latecomers::new);
    }

    private void initialize(Object occasion) {
        startedFor = occasion;
        startedBy = Thread.currentThread();
        failedFor = null;
        try {
            initializer.invoke(null);
            readyFor = occasion;
        } catch (InvocationTargetException | IllegalAccessException e) {
            failedFor = occasion;
            throw e.getCause() instanceof Error error ? error : new ExceptionInInitializerError(e.getCause());
        }
    }
}
