package minitest.runtime;

import java.lang.reflect.Member;
import java.util.OptionalInt;
import java.util.concurrent.Semaphore;
import minitest.execution.Execution;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/** The loader of a rewritten program, as the hooks know it. A program is in one schedule at a time. */
public abstract class ProgramLoader extends ClassLoader {
    /**
     * Each run initialises the static fields anew, so it holds this from its first initialiser to its end. A semaphore,
     * since one of the run's processes takes it and another thread gives it back.
     */
    final Semaphore staticFields = new Semaphore(1, true);

    private volatile @Nullable Execution latest;

    protected ProgramLoader(ClassLoader parent) {
        super(parent);
    }

    /** Whether nobody could tell which thread ran the class's own initialiser, or when. */
    protected abstract boolean isSelfContained(Class<?> type);

    /** The member's modifiers before it was rewritten. Empty if rewriting added it. */
    protected abstract OptionalInt compiledModifiers(Member member);

    /** Called at the start of each method in which a thread may enter the program. */
    public static void entered(Class<?> type) {
        if (type.getClassLoader() instanceof ProgramLoader loader) {
            loader.scheduleUnderWay(Execution.current());
        }
    }

    /** The caller's own, if it is a process. If it is none, what it does to that schedule is not followed. */
    final @Nullable Execution scheduleUnderWay(@Nullable Execution callers) {
        Execution schedule = latest;
        if (callers != null) {
            if (callers != schedule) {
                latest = callers;
                callers.model.programLoader = this;
            }
            return callers;
        }
        if (schedule == null || schedule.isOver()) {
            return null;
        }
        if (schedule.unfollowed() == null) {
            schedule.notFollowed("a thread that was started outside the schedule", UserLine.here());
        }
        return schedule;
    }
}
