package minitest.model.threads;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.ThreadFactory;
import minitest.runtime.Escapes;
import org.jspecify.annotations.Nullable;

/**
 * Thread builders cannot be extended, so the real ones are used. In a schedule, what they build is
 * only the pattern for a {@link ModelThread}.
 */
public final class ThreadBuilders {
    private static final String NOT_NAMED = "\0";

    /** A builder does not say whether its threads inherit thread-locals, but this one finds out. */
    private static final class InheritanceProbe extends InheritableThreadLocal<Boolean> {
        boolean passedOn;

        @Override
        protected Boolean childValue(Boolean value) {
            passedOn = true;
            return value;
        }
    }

    /** Stands for a virtual thread, whose {@code run} does nothing for an outsider. */
    static final class VirtualThread extends ModelThread {
        private final Runnable task;

        VirtualThread(Runnable task, String name, boolean inherits) {
            super(Thread.currentThread().getThreadGroup(), null, name, 0, inherits);
            this.task = task;
        }

        @Override
        void work() {
            task.run();
        }

        @Override
        public String toString() {
            return "VirtualThread[#%d%s]".formatted(number(), getName().isEmpty() ? "" : "," + getName());
        }
    }

    private ThreadBuilders() {}

    public static Thread.Builder.OfPlatform ofPlatform() {
        JavaThread self = JavaThread.current();
        return self == null
                ? Thread.ofPlatform()
                : Thread.ofPlatform().name(NOT_NAMED).daemon(self.thread().isDaemon());
    }

    public static Thread unstarted(Thread.Builder builder, Runnable task) {
        return after(builder::unstarted, task);
    }

    public static ThreadFactory factory(Thread.Builder builder) {
        ThreadFactory real = builder.factory();
        return task -> after(real, task);
    }

    private static Thread after(ThreadFactory real, Runnable task) {
        if (JavaThread.current() == null) {
            Escapes.disturb();
            return requireNonNull(real.newThread(task));
        }
        InheritanceProbe probe = new InheritanceProbe();
        probe.set(true);
        Thread pattern = requireNonNull(real.newThread(task));
        probe.remove();
        String name = pattern.getName().equals(NOT_NAMED) ? ThreadRegistry.nextName() : pattern.getName();
        ModelThread thread = pattern.isVirtual()
                ? new VirtualThread(task, name, probe.passedOn)
                : new ModelThread(groupOf(pattern), task, name, 0, probe.passedOn);
        copySettings(pattern, thread);
        return thread;
    }

    @SuppressWarnings("ThreadPriorityCheck")
    private static void copySettings(Thread from, Thread to) {
        to.setDaemon(from.isDaemon());
        to.setPriority(from.getPriority());
        if (!(from.getUncaughtExceptionHandler() instanceof ThreadGroup)) {
            to.setUncaughtExceptionHandler(from.getUncaughtExceptionHandler());
        }
    }

    /** Null unless the builder was given one. */
    private static @Nullable ThreadGroup groupOf(Thread pattern) {
        return pattern.getThreadGroup() == Thread.currentThread().getThreadGroup() ? null : pattern.getThreadGroup();
    }
}
