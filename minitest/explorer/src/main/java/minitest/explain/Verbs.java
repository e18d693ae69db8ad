package minitest.explain;

import csp.runtime.Op;
import minitest.execution.Action;
import minitest.explain.Fact.Verb;
import minitest.model.Operation;

/** What csp's steps and the JDK's calls have in common. */
final class Verbs {
    private Verbs() {}

    static Verb of(Action action) {
        return switch (action) {
            case Action.Step step -> of(step.op());
            case Action.Call call -> of(call);
            case Action.Access access -> access.writes() ? Verb.WRITE : Verb.READ;
            case Action.Death _ -> Verb.DEATH;
            default -> Verb.OTHER;
        };
    }

    private static Verb of(Op op) {
        return switch (op) {
            case READ, QUERY -> Verb.READ;
            case WRITE -> Verb.WRITE;
            case UPDATE, POLL -> Verb.UPDATE;
            case LOCK, READ_LOCK -> Verb.LOCK;
            case ONCE -> Verb.ENTER_ONCE;
            case UNLOCK, READ_UNLOCK -> Verb.UNLOCK;
            case ACQUIRE -> Verb.ACQUIRE;
            case RELEASE -> Verb.RELEASE;
            case AWAIT_SIGNAL, WAKE_SPURIOUSLY -> Verb.WAKE;
            case SIGNAL -> Verb.SIGNAL;
            case SEND -> Verb.SEND;
            case RECEIVE -> Verb.RECEIVE;
            case CLOSE -> Verb.CLOSE;
            case FIND_CLOSED -> Verb.FIND_CLOSED;
            case ADD -> Verb.ADD;
            case DONE -> Verb.DONE;
            case JOIN, AWAIT, RUN -> Verb.JOIN;
            case CANCEL -> Verb.CANCEL;
            case MISS -> Verb.MISS;
            case READ_CLOCK -> Verb.READ_CLOCK;
            default -> Verb.OTHER;
        };
    }

    private static Verb of(Action.Call call) {
        if (call.phase() == Action.Phase.BEGAN) {
            return switch (call.operation()) {
                case UNLOCK -> Verb.UNLOCK;
                case RELEASE -> Verb.RELEASE;
                case AWAIT_SIGNAL -> Verb.AWAIT;
                case SIGNAL, SIGNAL_ALL -> Verb.SIGNAL;
                case COUNT_DOWN -> Verb.DONE;
                case INTERRUPT, CANCEL, SHUTDOWN_NOW -> Verb.CANCEL;
                case COMPLETE, COMPLETE_EXCEPTIONALLY, SHUTDOWN -> Verb.UPDATE;
                case SUBMIT, EXECUTE, RUN_ASYNC -> Verb.SUBMIT;
                default -> Verb.OTHER;
            };
        }
        return call.phase() != Action.Phase.RETURNED
                ? call.phase() == Action.Phase.MISSED ? Verb.MISS : Verb.OTHER
                : switch (call.operation()) {
                    case QUERY -> Verb.READ;
                    case COMMAND -> Verb.UPDATE;
                    case LOCK, READ_LOCK -> Verb.LOCK;
                    case ACQUIRE -> Verb.ACQUIRE;
                    case AWAIT_SIGNAL -> Verb.WAKE;
                    case PUT, TRANSFER -> Verb.SEND;
                    case TAKE -> Verb.RECEIVE;
                    case JOIN, AWAIT_ZERO, AWAIT_TERMINATION, GET, CLOSE, INVOKE_ALL -> Verb.JOIN;
                    default -> Verb.OTHER;
                };
    }

    /** The step of csp's that a wait in this call is like. */
    static Op likeWaitIn(Operation operation) {
        return switch (operation) {
            case LOCK -> Op.LOCK;
            case READ_LOCK -> Op.READ_LOCK;
            case ACQUIRE -> Op.ACQUIRE;
            case AWAIT_SIGNAL -> Op.AWAIT_SIGNAL;
            case PUT, TRANSFER -> Op.SEND;
            case TAKE -> Op.RECEIVE;
            case AWAIT_ZERO -> Op.AWAIT;
            case JOIN, GET, CLOSE, AWAIT_TERMINATION, INVOKE, INVOKE_ALL, INVOKE_ANY -> Op.JOIN;
            default -> Op.PARK;
        };
    }
}
