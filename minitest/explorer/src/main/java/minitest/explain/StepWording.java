package minitest.explain;

import csp.runtime.CspProcess;
import csp.runtime.Guard;
import csp.runtime.Names;
import csp.runtime.Op;
import csp.runtime.Wait;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import minitest.execution.Action;
import minitest.execution.Execution;
import minitest.execution.Options;
import minitest.execution.ProcessState;
import minitest.model.locks.Waiter;
import minitest.race.RaceDetector;
import minitest.trace.Position;
import minitest.trace.Trace;
import minitest.trace.Values;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/** Puts events and choices into words, for a trace. Nothing reads those words again. */
final class StepWording {
    private final Execution execution;
    private final CallRecorder calls;
    private final Map<Object, String> shownThisMove = new IdentityHashMap<>();

    /** Those who are in a wait for a signal, which to the library is an unlock, a wait and a lock. */
    private final Set<ProcessState> awaitingSignal = Collections.newSetFromMap(new IdentityHashMap<>());

    StepWording(Execution execution, CallRecorder calls) {
        this.execution = execution;
        this.calls = calls;
    }

    /** A call has two events, and most calls one row. */
    static boolean hasRow(Action action) {
        return !(action instanceof Action.Call call) || !Phrasebook.of(call).isEmpty();
    }

    /** Whether it is a step that the library takes for its own purposes. */
    static boolean isBookkeeping(Action action) {
        return action.op() == Op.RUN || action.target() instanceof Guard;
    }

    /** Whether it is about a process of the library's that is not running the learner's code. */
    boolean isLibrarys(ProcessState process, Action action) {
        return (action.op() == Op.JOIN && isLibrarys(action.target()))
                || (process.isLibrarys() && !UserLine.isLearners(UserLine.here()));
    }

    private boolean isLibrarys(@Nullable Object target) {
        return target instanceof CspProcess proc
                && proc.scheduler() == execution
                && execution.processes.of(proc).isLibrarys();
    }

    void nextMove() {
        shownThisMove.clear();
    }

    /** Gives the fact its row. */
    void describe(Fact fact, Action action) {
        fact.row = switch (action) {
            case Action.Death _ -> Trace.Kind.DEATH;
            case Action.Stuck _ -> Trace.Kind.WAIT;
            default -> Trace.Kind.STEP;
        };
        if (action instanceof Action.Step(Op op, Object target, Object value) && (op == Op.SEND || op == Op.RECEIVE)) {
            String shown = show(value);
            fact.transfer = new Trace.Transfer(op == Op.SEND, execution.names.of(target), shown);
        }
        String words = action instanceof Action.Step step ? of(fact.process, step) : of(action);
        fact.who = execution.names.of(fact.process.proc);
        fact.words = () -> words;
    }

    static @Nullable Object signalAwaitedBy(ProcessState process) {
        Wait wait = process.proc.waiting();
        return wait != null && wait.op() == Op.AWAIT_SIGNAL ? wait.target() : null;
    }

    /** The words of a step where they depend on what led up to it. */
    private String of(ProcessState process, Action.Step step) {
        Object condition = signalAwaitedBy(process);
        Object target = step.target();
        if (step.op() == Op.UNLOCK && condition != null) {
            awaitingSignal.add(process);
            return "waits on " + execution.names.of(condition) + ", letting go of "
                    + (condition == target ? "it" : execution.names.of(target));
        }
        if (step.op() == Op.MISS && awaitingSignal.contains(process)) {
            return "times out on " + execution.names.of(target);
        }
        if (step.op() == Op.LOCK && awaitingSignal.remove(process)) {
            return "locks " + execution.names.of(target) + " again";
        }
        if (step.op() == Op.CANCEL && isLibrarys(target)) {
            return "hangs up on " + target.toString().replace("'s feeder", "");
        }
        return of(step);
    }

    String of(Action action) {
        return switch (action) {
            case Action.Step(Op op, Object target, Object value) -> {
                // For these, the value is the name of the method that was called.
                boolean isCall = op == Op.QUERY || op == Op.POLL || op == Op.UPDATE || op.isForeign();
                yield op.done(target, isCall ? String.valueOf(value) : show(value), execution.names);
            }
            case Action.Call call -> Phrasebook.fill(Phrasebook.of(call), call, calls);
            case Action.TaskStart(Task task) -> "starts " + task.name;
            case Action.TaskFailure(Task _, Throwable thrown) ->
                "throws " + thrown.getClass().getSimpleName() + ", which its future keeps";
            case Action.Access access -> (access.writes() ? "writes " : "reads ") + placeOf(access, execution.names);
            case Action.Death(Throwable thrown) -> ofDeath(thrown);
            case Action.Stuck(Wait wait) -> new WaitForGraph(execution).describe(wait);
        };
    }

    /** The second party to a transfer runs later, when the first may have changed the value already. */
    private String show(@Nullable Object value) {
        return value == null ? "null" : shownThisMove.computeIfAbsent(value, _ -> Values.show(value, execution.names));
    }

    static String ofDeath(Throwable thrown) {
        return thrown instanceof AssertionError
                ? "fails the check"
                : "throws " + thrown.getClass().getSimpleName();
    }

    static String placeOf(Action.Access access, Names names) {
        return switch (access.key()) {
            case RaceDetector.Field(String name) -> name.substring(name.lastIndexOf('.') + 1);
            case Integer index when access.owner().getClass().isArray() -> names.of(access.owner()) + "[" + index + "]";
            default -> names.of(access.owner());
        };
    }

    /** As a trace lists them. */
    List<String> labels(Options options) {
        return switch (options) {
            case Options.Movers(List<ProcessState> ready) ->
                ready.stream()
                        .map(one -> one.isLibrarys() ? "the library" : execution.names.of(one.proc))
                        .toList();
            case Options.Cases(int count) ->
                IntStream.rangeClosed(1, count).mapToObj(n -> "ready case " + n).toList();
            case Options.Waiters(List<?> waiters) ->
                waiters.stream()
                        .map(one -> "wake " + (one instanceof Waiter waiter ? waiter.thread.getName() : one))
                        .toList();
            case Options.WakeUps(List<ProcessState> waiters) ->
                Stream.concat(
                                Stream.of("wait"),
                                waiters.stream()
                                        .map(one -> one == execution.running()
                                                ? "wake spuriously"
                                                : "wake " + execution.names.of(one.proc) + " spuriously"))
                        .toList();
            case Options.Outcomes(List<String> labels) -> labels;
        };
    }

    /** As a reader who steps through a program is offered them. */
    List<Position.Option> offers(Options options) {
        if (options instanceof Options.Movers(List<ProcessState> ready)) {
            return ready.stream()
                    .map(one -> execution.names.of(one.proc))
                    .map(name -> new Position.Option(name, "Move " + name))
                    .toList();
        }
        String asking = execution.names.of(execution.running().proc);
        String verb = options instanceof Options.Cases ? "Take " : "Let it ";
        return labels(options).stream()
                .map(label -> new Position.Option(asking, verb + label))
                .toList();
    }
}
