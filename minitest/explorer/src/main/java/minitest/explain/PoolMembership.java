package minitest.explain;

import java.util.List;
import minitest.execution.PoolStatus;
import minitest.model.threads.JdkActivity;
import org.jspecify.annotations.Nullable;

/** A thread's work for the pool or timer that started it. */
public record PoolMembership(Object pool, @Nullable CallRecorder callRecorder) implements PoolStatus, JdkActivity {
    @Override
    public String name() {
        return callRecorder == null ? "" : callRecorder.nameOf(pool);
    }

    @Override
    public String line() {
        return callRecorder == null ? "" : callRecorder.lineOf(pool);
    }

    @Override
    public @Nullable String omission() {
        if (callRecorder != null && callRecorder.wasStopped(pool)) {
            return null;
        }
        return SubjectKind.of(pool) == SubjectKind.TIMER ? "cancelled" : "shut down";
    }

    @Override
    public String remedy() {
        return SubjectKind.of(pool) == SubjectKind.TIMER
                ? "Call cancel() on it when it is no longer needed."
                : "Open it in a try (...), or call shutdown() on it when the last task has been submitted.";
    }

    @Override
    public List<String> backlog() {
        return callRecorder == null
                ? List.of()
                : callRecorder.tasks.queuedIn(pool).stream()
                        .map(task -> task.name)
                        .toList();
    }

    @Override
    public String awaited() {
        return "for a task from " + name();
    }

    @Override
    public Object subject() {
        return pool;
    }
}
