package minitest.model;

import static minitest.model.Operation.Trait.HANDS_OVER_TASK;
import static minitest.model.Operation.Trait.MAY_MISS;
import static minitest.model.Operation.Trait.NO_STEP;
import static minitest.model.Operation.Trait.ORDERS_NOTHING;
import static minitest.model.Operation.Trait.PROGRESS;

import java.util.List;

/** What a call on a thread, lock, queue, pool or future is. Each is one step, unless it says otherwise. */
public enum Operation {
    NONE(NO_STEP),
    QUERY,
    /** Any that has no name here. */
    COMMAND,
    GET_READ_LOCK(NO_STEP),
    GET_WRITE_LOCK(NO_STEP),
    GET_ITERATOR(NO_STEP),
    GET_COMMON_POOL(NO_STEP),
    START(PROGRESS),
    JOIN(MAY_MISS),
    INTERRUPT(PROGRESS),
    PARK,
    UNPARK(PROGRESS),
    LOCK(MAY_MISS),
    READ_LOCK(MAY_MISS),
    UNLOCK,
    OPTIMISTIC_READ,
    VALIDATE,
    AWAIT_SIGNAL(PROGRESS, MAY_MISS),
    SIGNAL,
    SIGNAL_ALL,
    ACQUIRE(MAY_MISS),
    RELEASE,
    COUNT_DOWN(PROGRESS),
    AWAIT_ZERO(MAY_MISS),
    AWAIT_PARTIES(PROGRESS),
    ARRIVE(PROGRESS),
    REGISTER(PROGRESS),
    DEREGISTER(PROGRESS),
    EXCHANGE(PROGRESS),
    PUT(PROGRESS, MAY_MISS),
    TAKE(PROGRESS, MAY_MISS),
    TRANSFER(PROGRESS, MAY_MISS),
    EXECUTE(PROGRESS, HANDS_OVER_TASK, ORDERS_NOTHING),
    SUBMIT(PROGRESS, HANDS_OVER_TASK, ORDERS_NOTHING),
    SCHEDULE(PROGRESS, HANDS_OVER_TASK, ORDERS_NOTHING),
    INVOKE(PROGRESS),
    INVOKE_ALL(PROGRESS, HANDS_OVER_TASK),
    INVOKE_ANY(PROGRESS, HANDS_OVER_TASK),
    TAKE_COMPLETED(PROGRESS, MAY_MISS),
    SHUTDOWN(PROGRESS, ORDERS_NOTHING),
    SHUTDOWN_NOW(PROGRESS, ORDERS_NOTHING),
    CLOSE(PROGRESS),
    AWAIT_TERMINATION(MAY_MISS),
    CANCEL_TIMER(PROGRESS, ORDERS_NOTHING),
    GET(PROGRESS),
    INVOKE_SUBTASKS(PROGRESS),
    FORK(PROGRESS),
    RUN(PROGRESS),
    CANCEL(PROGRESS),
    COMPLETE(PROGRESS),
    COMPLETE_EXCEPTIONALLY(PROGRESS),
    RUN_ASYNC(PROGRESS, HANDS_OVER_TASK),
    COMBINE(HANDS_OVER_TASK),
    SET_TIME_LIMIT,
    ADD_STAGE(PROGRESS, HANDS_OVER_TASK),
    RUN_STREAM(PROGRESS);

    public enum Trait {
        /** Nobody else can notice it. */
        NO_STEP,
        /** Unless it misses, it moves the program on. A loop of other calls is polling. */
        PROGRESS,
        /** It may give up, and say so by its result. */
        MAY_MISS,
        HANDS_OVER_TASK,
        /** Its Javadoc orders nothing before what the caller goes on to do. */
        ORDERS_NOTHING
    }

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it so.
    private final List<Trait> traits;

    Operation(Trait... traits) {
        this.traits = List.of(traits);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
