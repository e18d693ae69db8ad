package minitest.execution;

import csp.runtime.Op;
import java.util.List;

/** Is told what happens in a run. A search runs with {@link #NONE}, and only the run that is reported has another. */
public interface RunObserver {
    RunObserver NONE = new RunObserver() {};

    /** The running process has done this. */
    default void did(Action action) {}

    default void started(ProcessState process) {}

    /** The process is about to take a step or to wait, and may lose its turn first. */
    default void arrived(ProcessState process) {}

    /** It has its turn for that step. */
    default void attempted(ProcessState process, Op op, Object target) {}

    default void woke(ProcessState process) {}

    default void offered(Options options) {}

    default void chose(Options options, int taken) {}

    default void died(ProcessState process, Throwable cause) {}

    default void ended() {}

    /** In the order in which they were recorded. Of a long run, only the first and the last. */
    default List<RunEvent> events() {
        return List.of();
    }
}
