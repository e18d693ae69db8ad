package minitest.execution;

import csp.runtime.Op;
import csp.runtime.Wait;
import minitest.explain.Task;
import minitest.model.Operation;
import minitest.race.RaceDetector;
import org.jspecify.annotations.Nullable;

/** What a process did, in a recorded run. Targets and values are the program's own objects, and may have changed since. */
public sealed interface Action {
    /** A step of the library's, or on a monitor, a volatile field or a concurrent collection. */
    record Step(Op op, Object target, @Nullable Object value) implements Action {}

    /**
     * The start or the end of a call on a thread, lock, queue, pool or future.
     *
     * @param argument the first, if there is one
     * @param value what it returned or threw
     */
    record Call(
            Operation operation,
            Phase phase,
            Object target,
            String method,
            @Nullable Object argument,
            @Nullable Object value)
            implements Action {
        @Override
        public @Nullable Op op() {
            return switch (operation) {
                case LOCK -> phase == Phase.RETURNED ? Op.LOCK : null;
                case READ_LOCK -> phase == Phase.RETURNED ? Op.READ_LOCK : null;
                case ACQUIRE -> phase == Phase.RETURNED ? Op.ACQUIRE : null;
                case UNLOCK -> phase == Phase.BEGAN ? Op.UNLOCK : null;
                default -> null;
            };
        }
    }

    /** How far a call has got. */
    enum Phase {
        BEGAN,
        RETURNED,
        /** It gave up, and said so by its result. */
        MISSED,
        THREW
    }

    /** A pool or a future has got to the program's code. */
    record TaskStart(Task task) implements Action {}

    /** The task's future keeps what it threw. */
    record TaskFailure(Task task, Throwable thrown) implements Action {}

    /** One of the two accesses of a race. The key is as {@link RaceDetector#read} has it. */
    record Access(Object owner, Object key, boolean writes) implements Action {}

    record Death(Throwable thrown) implements Action {}

    /** A wait that had not ended when the run did. */
    record Stuck(Wait in) implements Action {}

    /** The step of the library's that this is, or is the JDK's counterpart of. */
    default @Nullable Op op() {
        return null;
    }

    /** What a step or a call was made on. */
    default @Nullable Object target() {
        return null;
    }
}
