package minitest.execution;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pool or a timer, as a report speaks of it. */
public interface PoolStatus {
    String name();

    /** Where it was made, such as "Shop.java:9"; or empty. */
    String line();

    /** What was never done to it, such as "shut down"; null if that was done. */
    @Nullable
    String omission();

    /** How to do that. */
    String remedy();

    /** The names of the tasks that it holds and has not begun. */
    List<String> backlog();
}
