package minitest.execution;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import minitest.verdict.Diagnosed;
import org.jspecify.annotations.Nullable;

/**
 * Hears what a program does, for whoever keeps limits on it. This one keeps none: a worker JVM installs a subclass.
 *
 * <p>It belongs to a thread and to all that the thread starts, and that is how it reaches a search and its hooks.
 */
public class Supervision {
    private static final ThreadLocal<Supervision> CURRENT = new InheritableThreadLocal<>() {
        @Override
        protected Supervision initialValue() {
            return new Supervision();
        }
    };

    /** The latest call of {@code System.exit} outside a schedule, in case the program caught what that threw. */
    public final AtomicReference<@Nullable Diagnosed> attemptedExit = new AtomicReference<>();

    public static Supervision current() {
        return CURRENT.get();
    }

    /** From now on it is the calling thread's. */
    public final void install() {
        CURRENT.set(this);
    }

    /** Every other file counts as part of the checks. If null, only those named so do. */
    public @Nullable String answerFile() {
        return null;
    }

    /** The file whose lines a report may give by their numbers alone; null if there is none. */
    public @Nullable String mainFile() {
        return null;
    }

    /** Whether a recorded run is to keep every variable's value at each step. */
    public boolean keepsStates() {
        return false;
    }

    /** The supplier gives the thread whose turn it is. */
    public void scheduleStarts(Supplier<@Nullable Thread> running) {}

    public void scheduleEnded() {}

    public void stepped() {}

    /** A loop of the program's has gone round, in a schedule or outside one. */
    public void looped() {}

    /** The program is about to do something whose effect may outlast its checks. */
    public void disturbed() {}

    /** Called before anything is allocated to report that. */
    public void ranOutOfMemory() {}
}
