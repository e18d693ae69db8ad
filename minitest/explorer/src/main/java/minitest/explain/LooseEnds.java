package minitest.explain;

import csp.Feed;
import csp.runtime.Op;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import minitest.execution.ProcessState;
import minitest.explain.Fact.Verb;
import minitest.model.Kind;
import minitest.model.Operation;
import minitest.model.call.ClassInfo;
import minitest.race.RaceDetector;
import minitest.verdict.CauseKind;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/** What the learner's code had started and left unfinished when a check failed. */
record LooseEnds(History history) {
    /** A call returned while a process that it had started, or had told to stop, was not done.
     *
     * @param mayBeAboutRunning false if the check compared values that cannot be a count of what is running */
    Optional<Cause> missingJoin(@Nullable Interleavings compared, boolean mayBeAboutRunning) {
        long now = history.end();
        for (Fact end : history.all(Verb.RETURN)
                .filter(end -> end.nanos == now && !isHandle(end.value))
                .toList()) {
            List<Fact> starts = unfinishedAt(end.index)
                    .filter(start -> start.call == end.call && start.starts == null)
                    .toList();
            for (Fact start : starts) {
                Optional<Fact> cancel = cancelOf(start).filter(one -> one.index < end.index);
                if (cancel.isPresent()
                        ? mayBeAboutRunning
                        : ((compared != null && compared.endsInTime(start, end)) || isWantedAtOnce(start, end))) {
                    return Optional.of(notJoined(end, starts, start, cancel));
                }
            }
            Optional<Cause> pool = history.before(end)
                    .filter(stop -> stop.frame == end.frame
                            && stop.verb == Verb.CANCEL
                            && stop.operation == Operation.SHUTDOWN_NOW)
                    .filter(stop -> history.between(stop, end)
                                    .noneMatch(fact -> fact.verb == Verb.JOIN && fact.target == stop.target)
                            && isAnybodyAtWork(stop))
                    .findFirst()
                    .map(stop -> Cause.of(
                            CauseKind.MISSING_JOIN,
                            "A missing join: %s, which only interrupts its workers. %s %s without having seen them end."
                                    .formatted(stop.told(), end.name(), exitOf(end)),
                            stop,
                            end));
            if (pool.isPresent()) {
                return pool;
            }
        }
        return Optional.empty();
    }

    private Cause notJoined(Fact end, List<Fact> starts, Fact start, Optional<Fact> cancel) {
        Optional<Fact> wait = history.waitOf(childOf(start), end.index);
        String state = cancel.map(one -> "It had cancelled %s%s, but a cancel only asks, and %s had not yet ended."
                        .formatted(start.name(), one.at(), start.name()))
                .orElseGet(() -> "At that moment " + start.name() + " "
                        + wait.map(one -> "still " + one.words() + one.at()).orElse("had not finished") + ".");
        return new Cause(
                CauseKind.MISSING_JOIN,
                "A missing join: %s %s without waiting for %s, which it had started%s. %s"
                        .formatted(
                                end.name(),
                                exitOf(end),
                                History.list(starts.stream().map(Fact::name)),
                                start.at(),
                                state),
                Stream.concat(Stream.of(start, end), cancel.or(() -> wait).stream())
                        .toList(),
                end);
    }

    /** The check failed as soon as the call was back, and the process was at work: one that waits for more may be meant to. */
    private boolean isWantedAtOnce(Fact start, Fact end) {
        return isAtWork(childOf(start), end.index)
                && history.between(start, end)
                        .noneMatch(fact -> fact.process == end.process
                                && (fact.is(Verb.JOIN, Verb.RECEIVE)
                                        || (fact.blocking != null
                                                && !List.of(Op.SLEEP, Op.SEND, Op.ACQUIRE)
                                                        .contains(fact.blocking.op))))
                && history.after(end)
                        .noneMatch(fact ->
                                fact.process == end.process && fact.is(Verb.BLOCK, Verb.CALL, Verb.RECEIVE, Verb.SEND));
    }

    private boolean isAtWork(ProcessState process, int index) {
        return history.waitOf(process, index)
                .map(wait -> wait.blocking != null && (wait.blocking.op == Op.SLEEP || wait.blocking.isInChecks))
                .orElse(true);
    }

    private boolean isAnybodyAtWork(Fact moment) {
        return history.all(Verb.BLOCK)
                .anyMatch(wait -> wait.blocking != null
                        && wait.blocking.op == Op.SLEEP
                        && WaitForGraph.poolOf(wait.process) != null
                        && history.waitOf(wait.process, moment.index).orElse(null) == wait);
    }

    /** A pool refused a task, having been told to take no more. */
    Optional<Cause> shutDownEarly() {
        return history.all(Verb.SUBMIT)
                .reduce((_, later) -> later)
                .flatMap(submit -> history.before(submit)
                        .filter(stop -> stop.target == submit.target
                                && (stop.operation == Operation.SHUTDOWN
                                        || stop.operation == Operation.SHUTDOWN_NOW
                                        || stop.operation == Operation.CLOSE))
                        .findFirst()
                        .map(stop -> Cause.of(
                                CauseKind.EARLY_CLOSE,
                                "Closed too early: %s had shut %s down%s at %s, and from then on it takes no new tasks, not even from its own. %s submitted one%s at %s."
                                        .formatted(
                                                stop.who,
                                                stop.name(),
                                                stop.at(),
                                                History.time(stop.nanos),
                                                submit.who,
                                                submit.at(),
                                                History.time(submit.nanos)),
                                submit,
                                stop)));
    }

    /** What the check's function threw, it threw in a process of the learner's. */
    Optional<Cause> thrownElsewhere() {
        return history.all(Verb.DEATH)
                .filter(death -> death.value instanceof Throwable thrown
                        && Stream.of(thrown.getStackTrace())
                                .limit(1)
                                .anyMatch(top -> UserLine.isInChecks(UserLine.in(new StackTraceElement[] {top}))))
                .flatMap(death ->
                        history
                                .startOf(death.process)
                                .filter(start -> start.isLearners() && start.starts == null)
                                .stream()
                                .map(start -> Cause.of(
                                        CauseKind.NONE,
                                        "It was thrown in %s, a process of its own%s. An exception there does not reach the one who started it: unless that process catches it, it ends the whole run."
                                                .formatted(death.who, start.at()),
                                        start,
                                        death)))
                .findFirst();
    }

    /** It waited for a pool to end that nobody had told to. */
    Optional<Cause> missingShutdown() {
        return history.all(Verb.MISS)
                .filter(miss -> miss.isLearners() && miss.operation == Operation.AWAIT_TERMINATION)
                .filter(miss -> history.before(miss)
                        .noneMatch(stop -> stop.target == miss.target
                                && (stop.operation == Operation.SHUTDOWN || stop.operation == Operation.SHUTDOWN_NOW)))
                .findFirst()
                .map(miss -> Cause.of(
                        CauseKind.MISSING_SHUTDOWN,
                        "A missing shutdown: %s at %s. Nobody had shut %s down, and until then a pool does not end, even with nothing to do."
                                .formatted(miss.told(), History.time(miss.nanos), miss.name()),
                        miss));
    }

    /** With no advice, since any of this may be as it should. */
    Cause tell(boolean mayBeAboutRunning) {
        return Stream.of(
                        busyActor(),
                        cutShort(),
                        leftRunning(null).or(this::tasksLeftRunning).filter(_ -> mayBeAboutRunning),
                        unwritten())
                .flatMap(Optional::stream)
                .reduce(Cause.NONE, Cause::and);
    }

    private Optional<Cause> busyActor() {
        return history.all(Verb.BLOCK)
                .filter(wait -> wait.isLearners()
                        && history.isActor(wait.process)
                        && wait.blocking().until < 0
                        && wait.nanos < history.end())
                .findFirst()
                .map(wait -> Cause.of(
                        CauseKind.NONE,
                        "%s, and has done so since %s. An actor handles no message while it waits."
                                .formatted(wait.told(), History.time(wait.nanos)),
                        wait));
    }

    private Optional<Cause> cutShort() {
        return history.all(Verb.START)
                .filter(start -> start.isLearners() && !childOf(start).isLibrarys() && start.starts == null)
                .flatMap(start -> cancelOf(start)
                        .filter(cancel -> history.endOf(childOf(start))
                                        .filter(end -> end.index < cancel.index)
                                        .isEmpty()
                                && isAtWork(childOf(start), cancel.index))
                        .stream())
                .findFirst()
                .map(cancel -> Cause.facts(
                        CauseKind.NONE,
                        cancel.told() + (cancel.nanos == 0 ? "" : " at " + History.time(cancel.nanos))
                                + ", while that was in the middle of its work.",
                        Stream.of(cancel)));
    }

    /** The code that started a process or opened a feed has ended, and that goes on. Null stands for any process. */
    Optional<Cause> leftRunning(@Nullable ProcessState only) {
        int now = history.facts().size();
        return history.all(Verb.START)
                .filter(start -> start.isLearners()
                        && !start.isIndirect
                        && history.complete()
                        && start.frame != null
                        && start.frame.exitLine != null
                        && history.endOf(childOf(start)).isEmpty()
                        && cancelOf(start).isEmpty())
                .filter(start ->
                        history.all(Verb.RETURN).noneMatch(end -> end.frame == start.frame && isHandle(end.value)))
                .filter(start -> only != null
                        ? start.target == only
                        : (start.starts == Feed.class
                                || (start.starts == null
                                        && !childOf(start).isLibrarys()
                                        && WaitForGraph.poolOf(childOf(start)) == null
                                        && (!childOf(start).isThread
                                                || history.before(start)
                                                        .limit(2)
                                                        .anyMatch(call -> call.operation == Operation.START))
                                        && (isAtWork(childOf(start), now)
                                                || history.waitOf(childOf(start), now)
                                                        .filter(wait -> !wait.blocking().drains)
                                                        .isPresent()))))
                .max(Comparator.comparing(start -> isAtWork(childOf(start), now)))
                .map(start -> {
                    Frame frame = Objects.requireNonNull(start.frame);
                    String code = (frame.method.isEmpty() ? "Your code" : frame.method + "()") + " "
                            + frame.exitAs("has returned");
                    Optional<Fact> wait = history.waitOf(childOf(start), now);
                    String text = start.starts == Feed.class
                            ? "%s without closing the feed that it had opened%s.".formatted(code, start.at())
                            : "%s without cancelling or waiting for %s, which it had started%s. That %s."
                                    .formatted(
                                            code,
                                            start.name(),
                                            start.at(),
                                            wait.map(one -> "still " + one.words() + one.at())
                                                    .orElse("has not finished"));
                    return Cause.facts(
                            CauseKind.NONE,
                            text,
                            Stream.concat(Stream.of(start), wait.filter(Fact::isLearners).stream()));
                });
    }

    /** The last call returned while a pool's worker was in the middle of a lambda of the learner's. */
    private Optional<Cause> tasksLeftRunning() {
        return history.all(Verb.RETURN)
                .reduce((_, later) -> later)
                .filter(end -> !isHandle(end.value) && end.nanos == history.end())
                .flatMap(end -> history.all(Verb.BLOCK)
                        .filter(work -> work.isLearners()
                                && work.blocking().isInChecks
                                && WaitForGraph.poolOf(work.process) != null
                                && history.waitOf(work.process, end.index).orElse(null) == work)
                        .findFirst()
                        .map(work -> Cause.of(
                                CauseKind.NONE,
                                "%s %s at %s, while %s was still at work on a task%s."
                                        .formatted(
                                                end.name(), exitOf(end), History.time(end.nanos), work.who, work.at()),
                                work,
                                end)));
    }

    /** The process that crashed had just read null from a field, while another was in the middle of the learner's code. */
    private Optional<Cause> unwritten() {
        return history.all(Verb.DEATH)
                .flatMap(death -> history.before(death)
                        .filter(read -> read.process == death.process
                                && read.line.equals(death.line)
                                && read.verb == Verb.READ
                                && read.key instanceof RaceDetector.Field
                                && read.value == null)
                        .limit(1))
                .flatMap(read -> history.all(Verb.BLOCK)
                        .filter(wait -> wait.isLearners()
                                && wait.process != read.process
                                && history.waitOf(wait.process, read.index).orElse(null) == wait)
                        .limit(1)
                        .map(wait -> Cause.of(
                                CauseKind.NONE,
                                "%s, at a moment when %s still %s%s."
                                        .formatted(read.told(), wait.who, wait.words(), wait.at()),
                                wait,
                                read)))
                .findFirst();
    }

    /** The starts of the learner's processes that had not ended by then. */
    Stream<Fact> unfinishedAt(int index) {
        return history.all(Verb.START)
                .filter(start -> start.isLearners()
                        && start.index < index
                        && !childOf(start).isLibrarys()
                        && history.complete()
                        && !isIdleWorker(start, index))
                .filter(start -> history.endOf(childOf(start))
                        .filter(last -> last.index < index)
                        .isEmpty());
    }

    private boolean isIdleWorker(Fact start, int index) {
        return WaitForGraph.poolOf(childOf(start)) != null
                && history.waitOf(childOf(start), index)
                        .filter(wait -> !wait.isLearners())
                        .isPresent();
    }

    private Optional<Fact> cancelOf(Fact start) {
        ProcessState child = childOf(start);
        return history.all(Verb.CANCEL)
                .filter(cancel -> cancel.isLearners()
                        && cancel.process != child
                        && (cancel.target == child.proc
                                || (cancel.target instanceof Thread
                                        && cancel.name().equals(start.name()))))
                .findFirst();
    }

    private static String exitOf(Fact end) {
        return Objects.requireNonNull(end.frame).exitAs("returned");
    }

    /** Whether the caller can use it to wait, or it is a service that is meant to go on. */
    private static boolean isHandle(@Nullable Object result) {
        return result != null
                && !(result instanceof Record)
                && (!ClassInfo.of(result).isJdks()
                        || List.of(Kind.WORKBOOK, Kind.FUTURE, Kind.THREAD, Kind.POOL, Kind.QUEUE)
                                .contains(ClassInfo.of(result).contract().kind));
    }

    static ProcessState childOf(Fact start) {
        return (ProcessState) Objects.requireNonNull(start.target);
    }
}
