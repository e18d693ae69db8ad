package minitest.explain;

import csp.Chan;
import csp.runtime.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import minitest.execution.ProcessState;
import minitest.explain.Fact.Verb;
import minitest.model.Kind;
import minitest.model.call.ClassInfo;
import minitest.race.RaceDetector;
import minitest.verdict.CauseKind;
import org.jspecify.annotations.Nullable;

/** What the learner's code had left unfinished, cancelled or closed when a check failed. */
record LooseEnds(History history) {
    /** A call returned while a process that it had started was still at work. */
    Optional<Cause> missingJoin(@Nullable Interleavings compared) {
        for (Fact end : history.all(Verb.RETURN).toList()) {
            List<Fact> starts = unfinishedAt(end.index)
                    .filter(start -> start.call == end.call)
                    .toList();
            if (starts.isEmpty()
                    || isHandle(end.value)
                    || end.nanos != history.facts().getLast().nanos
                    || end.frame == null) {
                continue;
            }
            Fact start = starts.getFirst();
            boolean endsInTime = compared != null && compared.endsInTime(start, end);
            Optional<Fact> wait = history.waitOf(childOf(start), end.index);
            // A process that waits for more to do, or that an object started, may be meant to go on.
            boolean isAtWork = wait.map(one -> one.blocking != null && one.blocking.op == Op.SLEEP)
                    .orElse(true);
            boolean neverWaited = history.between(start, end)
                    .noneMatch(fact -> fact.process == end.process
                            && (fact.is(Verb.JOIN, Verb.RECEIVE)
                                    || (fact.blocking != null && fact.blocking.op != Op.SLEEP)));
            boolean isCheckedAtOnce = history.after(end)
                    .noneMatch(fact ->
                            fact.process == end.process && fact.is(Verb.BLOCK, Verb.CALL, Verb.RECEIVE, Verb.SEND));
            if (endsInTime
                    || (neverWaited && isCheckedAtOnce && isAtWork && end.call != null && end.call.target == null)) {
                String state =
                        wait.map(one -> "still " + one.words() + one.at()).orElse("had not finished");
                return Optional.of(new Cause(
                        CauseKind.MISSING_JOIN,
                        "A missing join: %s %s without waiting for %s, which it had started%s. At that moment %s %s."
                                .formatted(
                                        end.name(),
                                        end.frame.exitAs("returned"),
                                        History.list(starts.stream().map(Fact::name)),
                                        start.at(),
                                        start.name(),
                                        state),
                        Stream.concat(Stream.of(start, end), wait.stream()).toList(),
                        end));
            }
        }
        return Optional.empty();
    }

    /** The starts of the learner's processes that had not ended by then, apart from idle workers. */
    private Stream<Fact> unfinishedAt(int index) {
        return history.all(Verb.START)
                .filter(start -> start.isLearners()
                        && start.index < index
                        && !childOf(start).isLibrarys()
                        && history.complete())
                .filter(start -> history.endOf(childOf(start))
                        .filter(last -> last.index < index)
                        .isEmpty())
                .filter(start -> WaitForGraph.poolOf(childOf(start)) == null
                        || history.waitOf(childOf(start), index)
                                .filter(wait -> !wait.isLearners())
                                .isEmpty());
    }

    /** Whether the caller can use it to wait, or it is a service that is meant to go on. */
    private static boolean isHandle(@Nullable Object result) {
        return result != null
                && !(result instanceof Record)
                && (!ClassInfo.of(result).isJdks()
                        || List.of(Kind.WORKBOOK, Kind.FUTURE, Kind.THREAD, Kind.POOL, Kind.QUEUE)
                                .contains(ClassInfo.of(result).contract().kind));
    }

    /** A send or a second close found the channel closed. */
    Optional<Cause> earlyClose() {
        return history.facts().reversed().stream()
                .filter(fact -> fact.verb == Verb.FIND_CLOSED)
                .findFirst()
                .flatMap(refused ->
                        history.on(refused.target, Verb.CLOSE).findFirst().map(close -> closed(close, refused)));
    }

    private Cause closed(Fact close, Fact refused) {
        if (refused.value == Op.CLOSE) {
            return Cause.of(
                    CauseKind.EARLY_CLOSE,
                    "%s is closed twice: first by %s%s, and then by %s%s."
                            .formatted(close.name(), close.who, close.at(), refused.who, refused.at()),
                    close,
                    refused);
        }
        if (refused.value == Op.SEND) {
            return Cause.of(
                    CauseKind.EARLY_CLOSE,
                    "Closed too early: %s closed %s%s, while %s still had something to send%s."
                            .formatted(close.who, close.name(), close.at(), refused.who, refused.at()),
                    refused,
                    close);
        }
        return Cause.of(
                CauseKind.NONE,
                "%s was closed%s after %s. This receive%s does not allow for a channel that is closed."
                        .formatted(
                                refused.name(),
                                close.at(),
                                History.count(
                                        history.on(close.target, Verb.SEND).count(), "value"),
                                refused.at()),
                close,
                refused);
    }

    /** The process that crashed had just read null from a field, while another was in the middle of the learner's code. */
    Cause unwritten() {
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
                                && history.waitOf(wait.process, read.index).orElse(null) == wait
                                && wait.process != read.process)
                        .limit(1)
                        .map(wait -> Cause.of(
                                CauseKind.NONE,
                                "%s, at a moment when %s still %s%s."
                                        .formatted(read.told(), wait.who, wait.words(), wait.at()),
                                wait,
                                read)))
                .findFirst()
                .orElse(Cause.NONE);
    }

    /** With no advice, since any of this may be as it should. */
    Cause facts() {
        List<Cause> all = new ArrayList<>();
        history.all(Verb.CANCEL)
                .filter(cancel -> cancel.isLearners() && cutsShort(cancel))
                .limit(1)
                .forEach(cancel -> all.add(fact(
                        cancel.told() + (cancel.nanos == 0 ? "" : " at " + History.time(cancel.nanos))
                                + ", before that has finished.",
                        cancel)));
        history.all(Verb.CLOSE)
                .filter(Fact::isLearners)
                .flatMap(close -> history.facts().reversed().stream()
                        .filter(wait -> wait.blocking != null
                                && wait.isLearners()
                                && wait.process != close.process
                                && wait.index < close.index)
                        .filter(wait -> wait.call == close.call
                                && history.waitOf(wait.process, close.index).orElse(null) == wait
                                && (wait.call == null || wait.call.process != wait.process)
                                && Objects.requireNonNull(wait.blocking).inReach.stream()
                                        .anyMatch(known -> known == close.target)
                                && wait.target != close.target
                                && history.on(close.target, Verb.RECEIVE).noneMatch(use -> use.process == wait.process))
                        .limit(1)
                        .map(wait -> Cause.facts(
                                CauseKind.NONE,
                                "%s while %s still %s%s.".formatted(close.told(), wait.who, wait.words(), wait.at()),
                                Stream.of(wait, close))))
                .limit(1)
                .forEach(all::add);
        history.all(Verb.MISS)
                .filter(miss -> miss.isLearners()
                        && history.on(miss.target, Verb.SEND, Verb.RECEIVE, Verb.LOCK, Verb.ACQUIRE)
                                .noneMatch(use -> use.index > miss.index && use.frame == miss.frame))
                .filter(miss -> history.before(miss)
                        .filter(fact -> fact.process == miss.process)
                        .findFirst()
                        .filter(fact -> fact.verb == Verb.BLOCK)
                        .isEmpty())
                .limit(1)
                .forEach(miss -> all.add(fact(miss.told() + ", and goes on without waiting.", miss)));
        Set<Object> channels = Collections.newSetFromMap(new IdentityHashMap<>());
        history.all(Verb.SEND)
                .filter(send -> send.isLearners()
                        && send.target instanceof Chan<?> channel
                        && channel.capacity() > 0
                        && channels.add(channel))
                .limit(3)
                .forEach(send -> {
                    long left = history.on(send.target, Verb.SEND).count()
                            - history.on(send.target, Verb.RECEIVE).count();
                    int capacity = ((Chan<?>) Objects.requireNonNull(send.target)).capacity();
                    if (left > 0 && history.complete()) {
                        all.add(fact(
                                "The buffer of %s%s still holds %s, sent%s and not received."
                                        .formatted(
                                                send.name(),
                                                capacity == Integer.MAX_VALUE
                                                        ? ""
                                                        : ", with room for " + capacity + ",",
                                                History.count(left, "value"),
                                                send.at()),
                                send));
                    }
                });
        List<Fact> unfinished = unfinishedAt(history.facts().size()).toList();
        history.all(Verb.RETURN)
                .filter(end -> !isHandle(end.value) && end.frame != null && end.call != null && end.call.target == null)
                .flatMap(end -> unfinished.stream()
                        .filter(start -> start.call == end.call)
                        .flatMap(start ->
                                history.waitOf(childOf(start), history.facts().size()).stream())
                        .filter(wait -> !wait.words().isEmpty())
                        .max(Comparator.comparing(wait -> wait.blocking != null && wait.blocking.op == Op.SLEEP))
                        .map(wait -> Cause.facts(
                                CauseKind.NONE,
                                "%s %s, but %s, which it started, still %s%s."
                                        .formatted(
                                                end.name(),
                                                Objects.requireNonNull(end.frame)
                                                        .exitAs("has returned"),
                                                wait.who,
                                                wait.words(),
                                                wait.at()),
                                Stream.of(end, wait)))
                        .stream())
                .limit(1)
                .forEach(all::add);
        return all.stream().reduce(Cause.NONE, Cause::and);
    }

    /** Whether it is aimed at another process of the learner's that is in the middle of something. */
    private boolean cutsShort(Fact cancel) {
        return history.all(Verb.START)
                .filter(start ->
                        start.isLearners() && start.name().equals(cancel.name()) && childOf(start) != cancel.process)
                .anyMatch(start -> history.endOf(childOf(start))
                                .filter(end -> end.index < cancel.index)
                                .isEmpty()
                        && history.waitOf(childOf(start), cancel.index)
                                .map(wait -> wait.isLearners() && wait.blocking != null && wait.blocking.op == Op.SLEEP)
                                .orElse(true));
    }

    private static Cause fact(String text, Fact evidence) {
        return Cause.facts(CauseKind.NONE, text, Stream.of(evidence));
    }

    private static ProcessState childOf(Fact start) {
        return (ProcessState) Objects.requireNonNull(start.target);
    }
}
