package minitest.execution;

import csp.runtime.Op;
import csp.runtime.Wait;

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

    /** The running process is about to use a field or an element. The line is empty if that is volatile, and was a step. */
    default void accesses(Object owner, Object key, boolean writes, String line) {}

    /** Before it is made, and so with no result. */
    default void calling(CollectionCall call) {}

    default void called(CollectionCall call) {}

    /** The running process begins to wait. */
    default void parks(Wait wait) {}

    default void woke(ProcessState process) {}

    /** The running process's wait is over. */
    default void resumed() {}

    default void finished(ProcessState process) {}

    default void offered(Options options) {}

    default void chose(Options options, int taken) {}

    default void died(ProcessState process, Throwable cause) {}

    default void ended() {}
}
