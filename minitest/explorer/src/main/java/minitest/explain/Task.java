package minitest.explain;

import java.util.ArrayList;
import java.util.List;
import minitest.model.threads.JavaThread;
import minitest.runtime.SynchronizerCall;
import org.jspecify.annotations.Nullable;

/** Code that the program handed over to be run, or a future that stands for some. Only reports use this. */
public final class Task {
    /** Such as "the task from line 12". */
    public final String name;

    /** The call that handed it over; null if the program made it with {@code new}. */
    final @Nullable SynchronizerCall origin;

    /** Those who are running it now. */
    final List<JavaThread> runners = new ArrayList<>();

    boolean begun;
    public boolean hasFuture;

    public @Nullable Throwable failure;

    Task(String name, @Nullable SynchronizerCall origin) {
        this.name = name;
        this.origin = origin;
    }
}
