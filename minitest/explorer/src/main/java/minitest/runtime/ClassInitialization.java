package minitest.runtime;

import csp.runtime.CspProcess;
import csp.runtime.Op;
import csp.runtime.Synchronizer;
import csp.runtime.Wait;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import minitest.execution.Execution;
import minitest.model.jdk25.Copies;
import org.jspecify.annotations.Nullable;

/**
 * Initialises a class afresh for each schedule, by the procedure of JLS 12.4.2. Loading the classes again would do the
 * same, at a hundred times the cost.
 *
 * <p>A process takes a step before it claims a class, so the schedule chooses who runs the initialiser, whose end then
 * happens before each use. A self-contained initialiser is spared both: it might as well have run before the program
 * began, and an order between its users would only hide their races.
 */
public final class ClassInitialization {
    /** What a class's static initialiser is renamed to, so that it can be run again. */
    public static final String INITIALIZER = "minitest$initialize";

    private static final ClassValue<ClassInitialization> OF_CLASS = new ClassValue<>() {
        @Override
        protected ClassInitialization computeValue(Class<?> type) {
            return new ClassInitialization(type);
        }
    };

    private enum State {
        UNINITIALIZED,
        BEING_INITIALIZED,
        INITIALIZED,
        ERRONEOUS
    }

    /** The class's state in one schedule, or outside any, and the processes that wait for it. */
    private static final class InitializationLock extends Synchronizer {
        final @Nullable Execution schedule;
        volatile State state = State.UNINITIALIZED;
        List<CspProcess> holders = List.of();
        boolean selfContained;
        boolean awaited;

        /** A use has nothing to learn from it, as when all processes descend from the one that initialised it. */
        boolean knownToAll;

        InitializationLock(Class<?> type, @Nullable Execution schedule) {
            super("class", "the initialiser of " + type.getSimpleName());
            this.schedule = schedule;
        }

        @Override
        protected List<CspProcess> holders(Wait wait) {
            return holders;
        }

        @Override
        protected boolean admits(Op op, int amount) {
            return holders.isEmpty();
        }

        void await() {
            awaited = true;
            enter(Op.ONCE, 0, false);
        }

        void unlock() {
            if (awaited) {
                change(Op.FINISH_ONCE, 0, () -> holders = List.of());
            }
            holders = List.of();
        }
    }

    private final Class<?> type;
    private final @Nullable ProgramLoader loader;
    private final @Nullable Method initializer;
    private final boolean declaresDefaultMethod;

    /** Those that are initialised first, in order, as far as they have anything to initialise. */
    private final List<ClassInitialization> supertypes;

    private volatile InitializationLock latest;

    private ClassInitialization(Class<?> type) {
        this.type = type;
        loader = type.getClassLoader() instanceof ProgramLoader own ? own : null;
        List<Method> methods = loader == null ? List.of() : List.of(type.getDeclaredMethods());
        initializer = methods.stream()
                .filter(method -> method.getName().equals(INITIALIZER) && method.trySetAccessible())
                .findAny()
                .orElse(null);
        declaresDefaultMethod = methods.stream()
                .anyMatch(method -> (method.getModifiers() & (Modifier.ABSTRACT | Modifier.STATIC)) == 0);
        supertypes = loader == null || type.isInterface()
                ? List.of()
                : Stream.concat(Stream.of(OF_CLASS.get(type.getSuperclass())), superinterfaces(type))
                        .filter(ClassInitialization::hasWork)
                        .toList();
        latest = new InitializationLock(type, null);
    }

    /** Called wherever the JVM would check that the class is initialised. Any class may be given. */
    public static void ensure(Class<?> type) {
        OF_CLASS.get(type).ensure();
    }

    /** A constructor is no use of its class, but the JDK may have made the object with no {@code new} of ours. */
    public static void constructing(Class<?> type) {
        ClassInitialization initialization = OF_CLASS.get(type);
        if (initialization.lock(Execution.current()).state == State.UNINITIALIZED) {
            initialization.ensure();
        }
    }

    /** A lambda's body is a static method, but one that was made outside this schedule starts nothing in it. */
    public static void inLambda(Class<?> type) {
        ProgramLoader.entered(type);
        ClassInitialization initialization = OF_CLASS.get(type);
        if (initialization.latest.schedule == Execution.current()) {
            initialization.ensure();
        }
    }

    public static Class<?> forName(String name) throws ClassNotFoundException {
        Class<?> caller = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .getCallerClass();
        return forName(name, true, caller.getClassLoader());
    }

    public static Class<?> forName(String name, boolean initialize, ClassLoader loader) throws ClassNotFoundException {
        String inProgram = loader instanceof ProgramLoader && name.indexOf('/') < 0
                ? Copies.nameInProgram(name.replace('.', '/')).replace('/', '.')
                : name;
        Class<?> type = Class.forName(inProgram, initialize, loader);
        if (initialize) {
            ensure(type);
        }
        return type;
    }

    /** In the order of JVMS 5.5, step 7: each after its own. */
    private static Stream<ClassInitialization> superinterfaces(Class<?> type) {
        return Stream.of(type.getInterfaces())
                .flatMap(direct -> Stream.concat(superinterfaces(direct), Stream.of(OF_CLASS.get(direct))))
                .filter(superinterface -> superinterface.declaresDefaultMethod);
    }

    private boolean hasWork() {
        return initializer != null || !supertypes.isEmpty();
    }

    private void ensure() {
        if (!hasWork()) {
            return;
        }
        Execution execution = Execution.current();
        InitializationLock lock = lock(execution);
        if (lock.state == State.INITIALIZED && (execution == null || lock.knownToAll)) {
            return;
        }
        if (execution == null) {
            ensureOnPlainThread();
        } else if (lock.state == State.UNINITIALIZED) {
            claim(execution, lock);
        } else {
            use(execution, lock);
        }
    }

    private InitializationLock lock(@Nullable Execution callers) {
        InitializationLock lock = latest;
        if (loader == null || lock.schedule == (callers == null ? loader.scheduleUnderWay(null) : callers)) {
            return lock;
        }
        if (callers != null) {
            callers.lockStaticFields(loader.staticFields);
        }
        synchronized (this) {
            Execution schedule = loader.scheduleUnderWay(callers);
            if (latest.schedule != schedule) {
                latest = new InitializationLock(type, schedule);
            }
            return latest;
        }
    }

    /** Here the monitor is the lock. A failed initialiser runs again, so that each check is told the cause. */
    private synchronized void ensureOnPlainThread() {
        InitializationLock lock = lock(null);
        if (begin(lock) || (lock.state == State.ERRONEOUS && lock.schedule == null)) {
            initialize(lock);
        }
    }

    private synchronized boolean begin(InitializationLock lock) {
        boolean first = lock.state == State.UNINITIALIZED;
        lock.state = first ? State.BEING_INITIALIZED : lock.state;
        return first;
    }

    private void claim(Execution execution, InitializationLock lock) {
        boolean selfContained = isSelfContained(execution);
        boolean contested = !selfContained && execution.processes.living() > 1;
        if (contested) {
            execution.step(Op.READ, lock);
        }
        if (!begin(lock)) {
            use(execution, lock);
            return;
        }
        lock.selfContained = selfContained;
        lock.holders = List.of(CspProcess.current());
        if (selfContained) {
            execution.running().classesBeingInitialized++;
        } else {
            execution.touch(lock, true);
        }
        if (contested) {
            execution.did(Op.ONCE, lock, null);
        }
        try {
            initialize(lock);
        } finally {
            boolean alone = execution.processes.living() == 1;
            lock.knownToAll = alone || (selfContained && supertypes.isEmpty());
            if (selfContained) {
                execution.running().classesBeingInitialized--;
            } else {
                execution.happensBefore.release(lock);
            }
            if (selfContained && !alone && lock.state == State.ERRONEOUS) {
                Escapes.notFollowed("which thread fails in " + lock);
            }
            lock.unlock();
        }
    }

    private void use(Execution execution, InitializationLock lock) {
        if (lock.holders.contains(CspProcess.current())) {
            return;
        }
        if (lock.state == State.BEING_INITIALIZED) {
            lock.await();
        }
        if (!lock.selfContained) {
            execution.happensBefore.acquire(lock);
        }
        if (lock.state == State.ERRONEOUS) {
            throw new NoClassDefFoundError("Could not initialize class " + type.getName());
        }
        if (lock.selfContained) {
            supertypes.forEach(ClassInitialization::ensure);
        }
    }

    private boolean isSelfContained(Execution execution) {
        for (ClassInitialization supertype : supertypes) {
            if (supertype.lock(execution).state != State.INITIALIZED && !supertype.isSelfContained(execution)) {
                return false;
            }
        }
        return initializer == null || (loader != null && loader.isSelfContained(type));
    }

    private void initialize(InitializationLock lock) {
        lock.state = State.BEING_INITIALIZED;
        State outcome = State.ERRONEOUS;
        try {
            supertypes.forEach(ClassInitialization::ensure);
            if (initializer != null) {
                initializer.invoke(null);
            }
            outcome = State.INITIALIZED;
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof Error error ? error : new ExceptionInInitializerError(e.getCause());
        } finally {
            lock.state = outcome;
        }
    }
}
