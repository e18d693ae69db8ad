package minitest.explain;

import minitest.execution.Action;
import minitest.model.Kind;
import minitest.model.Operation;
import minitest.runtime.SynchronizerCall;

/** The words for each {@link Operation}. In them, {} is the thing called, {m} the method, {0} the first argument and {r} the result. */
final class Phrasebook {
    private Phrasebook() {}

    /** Empty if the event has no row. A call that cannot wait or fail has its row at its start, ahead of what it sets off. */
    static String of(Action.Call call) {
        Operation operation = call.operation();
        return switch (call.phase()) {
            case BEGAN -> began(operation);
            case RETURNED -> returned(operation);
            case MISSED -> missed(operation);
            case THREW ->
                returned(operation).isEmpty()
                        ? ""
                        : SynchronizerCall.kindOf(call.target()) == Kind.FUTURE
                                ? "gets {r} from {}"
                                : "gets {r} from {}.{m}";
        };
    }

    private static String began(Operation operation) {
        return switch (operation) {
            case START -> "starts {}";
            case INTERRUPT -> "interrupts {}";
            case UNPARK -> "unparks {0}";
            case UNLOCK -> "unlocks {}";
            case OPTIMISTIC_READ -> "starts to read {} optimistically";
            case AWAIT_SIGNAL -> "lets go of its lock to wait on {}";
            case SIGNAL -> "signals {}";
            case SIGNAL_ALL -> "signals all on {}";
            case RELEASE -> "releases {}";
            case COUNT_DOWN -> "counts {} down";
            case ARRIVE -> "arrives at {}";
            case REGISTER -> "registers with {}";
            case DEREGISTER -> "arrives at {}, and leaves it";
            case EXECUTE, SUBMIT -> "submits a task to {}";
            case SCHEDULE -> "schedules a task on {}";
            case SHUTDOWN -> "shuts {} down";
            case SHUTDOWN_NOW -> "shuts {} down now";
            case CANCEL, CANCEL_TIMER -> "cancels {}";
            case FORK -> "forks {}";
            case RUN -> "runs {}";
            case COMPLETE -> "completes {} with {0}";
            case COMPLETE_EXCEPTIONALLY -> "fails {} with {0}";
            case RUN_ASYNC -> "submits a task";
            case COMBINE -> "calls {m}";
            case SET_TIME_LIMIT -> "sets a time limit on {}";
            case ADD_STAGE -> "adds a stage to {}";
            case RUN_STREAM -> "starts a parallel {m}";
            default -> "";
        };
    }

    private static String returned(Operation operation) {
        return switch (operation) {
            case QUERY, VALIDATE -> "calls {}.{m}: {r}";
            case JOIN, AWAIT_TERMINATION -> "sees {} end";
            case PARK -> "returns from {m}";
            case LOCK -> "locks {}";
            case READ_LOCK -> "read-locks {}";
            case AWAIT_SIGNAL -> "wakes on {}";
            case ACQUIRE -> "acquires {}";
            case AWAIT_ZERO -> "sees {} at zero";
            case AWAIT_PARTIES -> "passes {}";
            case EXCHANGE -> "swaps {0} for {r} at {}";
            case PUT -> "puts {0} in {}";
            case TAKE -> "takes {r} from {}";
            case TRANSFER -> "hands over {0} through {}";
            case INVOKE -> "gets {r} from its task in {}";
            case INVOKE_ALL -> "sees its tasks in {} end";
            case INVOKE_ANY -> "gets {r} from one of its tasks in {}";
            case TAKE_COMPLETED -> "is told that {r} is done";
            case CLOSE -> "has closed {}";
            case GET -> "gets {r} from {}";
            case INVOKE_SUBTASKS -> "sees its subtasks end";
            default -> began(operation).isEmpty() ? "calls {}.{m}" : "";
        };
    }

    private static String missed(Operation operation) {
        return switch (operation) {
            case LOCK -> "fails to lock {}";
            case READ_LOCK -> "fails to read-lock {}";
            case AWAIT_SIGNAL -> "times out on {}";
            case ACQUIRE -> "gets no permit from {}";
            case PUT -> "finds no room in {}";
            case TAKE -> "finds {} empty";
            case TRANSFER -> "finds no taker at {}";
            case TAKE_COMPLETED -> "finds no task done";
            default -> "gives up waiting for {}";
        };
    }

    /** What follows "waits". */
    static String awaited(Operation operation) {
        return switch (operation) {
            case JOIN, AWAIT_TERMINATION -> "for {} to end";
            case PARK -> "to be unparked";
            case LOCK -> "for {}";
            case READ_LOCK -> "to read-lock {}";
            case AWAIT_SIGNAL -> "for a signal on {}";
            case ACQUIRE -> "for a permit from {}";
            case AWAIT_ZERO -> "for {} to reach zero";
            case AWAIT_PARTIES -> "for the others at {}";
            case EXCHANGE -> "for a partner at {}";
            case PUT -> "to put {0} in {}";
            case TAKE -> "to take from {}";
            case TRANSFER -> "to hand over {0} through {}";
            case INVOKE -> "for its task in {}";
            case INVOKE_ALL -> "for its tasks in {}";
            case INVOKE_ANY -> "for one of its tasks in {}";
            case TAKE_COMPLETED -> "for a task of {} to be done";
            case CLOSE -> "for {} to finish its tasks";
            case GET -> "for the result of {}";
            case INVOKE_SUBTASKS -> "for its subtasks";
            case RUN_STREAM -> "for the rest of its parallel stream";
            default -> "in {}.{m}";
        };
    }

    static String fill(String words, Action.Call call, CallRecorder calls) {
        int open = words.indexOf('{');
        if (open < 0) {
            return words;
        }
        String gap = switch (words.charAt(open + 1)) {
            case 'm' -> call.method();
            case '0' -> calls.show(call.argument());
            case 'r' -> calls.show(call.value());
            default -> calls.nameOf(call.target());
        };
        return words.substring(0, open) + gap + fill(words.substring(words.indexOf('}') + 1), call, calls);
    }
}
