package minitest.model.threads;

import static java.util.Objects.requireNonNull;

import csp.Cancelled;
import csp.runtime.CspProcess;
import java.util.Arrays;
import java.util.regex.Pattern;
import minitest.execution.Execution;
import minitest.execution.UnstartedThread;
import minitest.model.Modelled;
import minitest.model.locks.Monitor;
import minitest.runtime.Escapes;
import org.jspecify.annotations.Nullable;

/**
 * What {@code new Thread} makes in rewritten code, and what its subclasses extend. In a schedule it
 * is never really started: it stands for a process, which calls its {@link #run}.
 */
@SuppressWarnings("this-escape") // Only final methods of Thread are called.
public class ModelThread extends Thread implements Modelled {
    private static final Pattern UNNAMED = Pattern.compile("(Thread-\\d+)?");
    private static final Pattern IN_POOL = Pattern.compile("(pool-\\d+|ForkJoinPool-\\d+)-(?:thread|worker)-(\\d+)");

    /** In a schedule the current thread is really a virtual one, whose group would be the wrong one to inherit. */
    private static final ThreadGroup MAIN_GROUP =
            new ThreadGroup(topmost(Thread.currentThread().getThreadGroup()), "main");

    /** Whether it has come to its end, at which a platform thread takes its own monitor and notifies all. */
    boolean terminated;

    private final @Nullable UnstartedThread unstarted;
    private final long id;
    private @Nullable JavaThread self;

    @Nullable
    Object pool;

    private @Nullable String nameInReports;
    private boolean interruptedEarly;

    public ModelThread() {
        this(null, null, ThreadRegistry.nextName());
    }

    public ModelThread(@Nullable Runnable task) {
        this(null, task, ThreadRegistry.nextName());
    }

    public ModelThread(@Nullable ThreadGroup group, @Nullable Runnable task) {
        this(group, task, ThreadRegistry.nextName());
    }

    public ModelThread(String name) {
        this(null, null, name);
    }

    public ModelThread(@Nullable ThreadGroup group, String name) {
        this(group, null, name);
    }

    public ModelThread(@Nullable Runnable task, String name) {
        this(null, task, name);
    }

    public ModelThread(@Nullable ThreadGroup group, @Nullable Runnable task, String name) {
        this(group, task, name, 0);
    }

    public ModelThread(@Nullable ThreadGroup group, @Nullable Runnable task, String name, long stackSize) {
        this(group, task, name, stackSize, true);
    }

    public ModelThread(
            @Nullable ThreadGroup group, @Nullable Runnable task, String name, long stackSize, boolean inherits) {
        super(groupFor(group), task, name, stackSize, inherits && JavaThread.current() == null);
        JavaThread parent = JavaThread.current();
        if (parent == null) {
            unstarted = null;
            id = threadId();
        } else {
            setDaemon(parent.thread().isDaemon());
            super.setContextClassLoader(parent.thread().getContextClassLoader());
            unstarted = new UnstartedThread(inherits);
            id = ThreadRegistry.of(parent).nextId();
        }
    }

    /** Threads that a process starts should hold the program up, so this is no daemon. */
    ModelThread(JavaThread process) {
        super(MAIN_GROUP, null, process.proc.toString(), 0, false);
        setDaemon(false);
        if (process.execution.model.programLoader != null) {
            super.setContextClassLoader(process.execution.model.programLoader);
        }
        unstarted = null;
        id = ThreadRegistry.of(process).nextId();
        self = process;
    }

    private static ThreadGroup topmost(ThreadGroup group) {
        return group.getParent() == null ? group : topmost(group.getParent());
    }

    private static @Nullable ThreadGroup groupFor(@Nullable ThreadGroup given) {
        JavaThread parent = JavaThread.current();
        return given != null || parent == null ? given : parent.thread().getThreadGroup();
    }

    /** Null unless it has been started in a schedule. */
    public static @Nullable JavaThread selfOf(@Nullable Thread thread) {
        return thread instanceof ModelThread model ? model.self : null;
    }

    /** It is about to be started by this pool or timer. */
    public static void joinPool(Thread thread, Object pool) {
        if (thread instanceof ModelThread model) {
            model.pool = pool;
        }
    }

    /** What a trace calls it: by the name that it was given, or its variable's, or a number. */
    public static String nameOf(ModelThread thread, Execution execution) {
        if (thread.self != null) {
            return execution.names.of(thread.self.proc);
        }
        if (thread.nameInReports == null) {
            String name = thread.getName();
            thread.nameInReports = UNNAMED.matcher(name).matches()
                    ? execution.names.of(thread).replaceFirst("^(ModelThread|VirtualThread)? ", "thread ")
                    : IN_POOL.matcher(name)
                            .replaceFirst("$1 worker $2")
                            .replace("ForkJoinPool.commonPool-worker-", "common pool worker ");
        }
        return thread.nameInReports;
    }

    @Override
    public void start() {
        JavaThread parent = JavaThread.current();
        if (parent == null) {
            Escapes.disturb();
            super.start();
            return;
        }
        parent.read(this);
        if (self != null) {
            throw new IllegalThreadStateException("Already started");
        }
        parent.write(this);
        Execution execution = parent.execution;
        String name = execution.isRecorded() ? nameOf(this, execution) : getName();
        CspProcess proc = execution.threads.start(
                name, isDaemon(), unstarted == null ? new UnstartedThread(true) : unstarted, this::live);
        if (execution.isRecorded() && UNNAMED.matcher(getName()).matches()) {
            execution.names.alias(proc, name);
        }
        self = new JavaThread(execution, proc, this);
        ThreadRegistry.of(parent).started.add(this);

        if (interruptedEarly) {
            execution.interrupt(proc);
        }
    }

    @SuppressWarnings("DoNotCall") // This is the thread.
    void work() {
        run();
    }

    private void live() {
        JavaThread running = requireNonNull(self);
        try {
            if (pool != null) {
                // What a worker does first, others can notice.
                running.step(running);
            }
            work();
        } catch (Cancelled interruptedOnAChannel) {
            if (running.execution.isOver()) {
                throw interruptedOnAChannel;
            }
        } catch (Throwable thrown) {
            if (handlerFor(running) != null) {
                // Another may yet be put in its place.
                running.step(this);
            }
            UncaughtExceptionHandler handler = handlerFor(running);
            if (handler == null || running.execution.isOver()) {
                throw thrown;
            }
            handler.uncaughtException(this, thrown);
        }
        terminate(running.execution);
    }

    private @Nullable UncaughtExceptionHandler handlerFor(JavaThread running) {
        running.read(this);
        UncaughtExceptionHandler own = getUncaughtExceptionHandler();
        return own == null || own.getClass() == ThreadGroup.class ? ThreadRegistry.of(running).defaultHandler : own;
    }

    private void terminate(Execution execution) {
        Monitor monitor = Monitor.of(execution, this);
        if (!ThreadMethods.isVirtual(this) && monitor.approach("the end of a thread whose monitor is locked", "")) {
            monitor.lockQuietly();
            terminated = true;
            execution.happensBefore.synchronizeWith(monitor);
            monitor.waiters.signalAllQuietly();
            monitor.unlockQuietly();
        }
        terminated = true;
    }

    @Override
    public void setUncaughtExceptionHandler(@Nullable UncaughtExceptionHandler handler) {
        JavaThread caller = JavaThread.current();
        if (caller != null && self != null && self != caller) {
            caller.step(this);
            caller.write(this);
        }
        super.setUncaughtExceptionHandler(handler);
    }

    @Override
    public void interrupt() {
        JavaThread caller = JavaThread.current();
        if (caller == null) {
            super.interrupt();
        } else if (self == null) {
            caller.write(this);
            interruptedEarly = true;
        } else {
            caller.write(self.permit);
            caller.execution.threads.interrupt(self.proc);
        }
    }

    @Override
    public boolean isInterrupted() {
        if (self == null) {
            JavaThread.reads(this);
            return interruptedEarly || super.isInterrupted();
        }
        JavaThread.reads(self.permit);
        return self.execution.threads.isInterrupted(self.proc);
    }

    @Override
    public State getState() {
        JavaThread.reads(this);
        if (self == null) {
            return super.getState();
        }
        if (ThreadMethods.isSeenToHaveEnded(self)) {
            return State.TERMINATED;
        }
        return self.execution.threads.stateOf(self.proc);
    }

    /** Its own stack is that of the thread that carries it. */
    @Override
    public StackTraceElement[] getStackTrace() {
        if (self == null || self != JavaThread.current()) {
            return super.getStackTrace();
        }
        StackTraceElement[] frames = Thread.currentThread().getStackTrace();
        // Leaves out this method's frame.
        frames[1] = frames[0];
        return Arrays.copyOfRange(frames, 1, frames.length);
    }

    @Override
    @SuppressWarnings("deprecation")
    public long getId() {
        return id;
    }

    final long number() {
        return id;
    }

    /** So that a set of threads is in the same order whenever a schedule is repeated. */
    @Override
    public int hashCode() {
        return Long.hashCode(id);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public String toString() {
        return "Thread[#%d,%s,%d,%s]"
                .formatted(id, getName(), getPriority(), getThreadGroup().getName());
    }
}
