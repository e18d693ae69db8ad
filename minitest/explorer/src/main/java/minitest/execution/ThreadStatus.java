package minitest.execution;

import java.util.List;
import minitest.explain.WaitForEdge;
import org.jspecify.annotations.Nullable;

/** What the model of Java's threads keeps about a process, as far as a run needs to know. */
public interface ThreadStatus {
    /** The process has just been interrupted. */
    void interrupted();

    void ended();

    /** While it is parked: what follows "waits", such as "for the result of the task from line 12". */
    String awaited();

    /** While it is parked: those who could end that. */
    List<WaitForEdge> links();

    /** While it is parked: the thing that it has called, if the program did. */
    @Nullable
    Object subject();

    /** The pool or timer that started it, if any did. */
    @Nullable
    PoolStatus pool();

    /** Whether it only waits for its employer to have something for it. */
    boolean isIdle();

    int tasksBegun();
}
