package minitest.explain;

import csp.Chan;
import csp.WaitGroup;
import csp.runtime.Names;
import csp.runtime.Op;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import minitest.execution.ProcessState;
import minitest.explain.Fact.Verb;
import minitest.trace.Values;
import minitest.verdict.CauseKind;
import org.jspecify.annotations.Nullable;

/** What became of the learner's channels, in a run that failed a check. */
record ChannelFacts(History history) {
    /** A send, a receive or a second close found the channel closed. */
    Optional<Cause> closedUnderIt() {
        List<Fact> refusals = history.all(Verb.FIND_CLOSED).toList().reversed();
        ProcessState died = history.facts().getLast().process;
        return refusals.stream()
                .filter(fact -> fact.process == died)
                .findFirst()
                .or(() -> refusals.stream()
                        .filter(fact -> fact.value != Op.RECEIVE)
                        .findFirst())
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
        Optional<Fact> done = history.before(close)
                .filter(fact -> fact.verb == Verb.DONE && fact.process == refused.process && fact.isLearners())
                .findFirst();
        if (refused.value == Op.SEND && done.isPresent()) {
            return Cause.of(
                    CauseKind.EARLY_CLOSE,
                    "Closed too early: %s counted %s down%s while it still had something to send%s. That let %s close %s%s."
                            .formatted(
                                    refused.who,
                                    done.get().name(),
                                    done.get().at(),
                                    refused.at(),
                                    close.who,
                                    close.name(),
                                    close.at()),
                    close,
                    refused,
                    done.get());
        }
        Optional<Cause> uncounted = history.before(close)
                .filter(await -> await.verb == Verb.JOIN && await.process == close.process && await.isLearners())
                .limit(1)
                .flatMap(await -> history.after(await)
                        .filter(add -> add.verb == Verb.ADD && add.target == await.target)
                        .limit(1)
                        .map(add -> Cause.of(
                                CauseKind.EARLY_CLOSE,
                                "Closed too early: %s, since that was before %s. So it closed %s%s while %s still had something to send%s."
                                        .formatted(
                                                await.told(),
                                                add.told(),
                                                close.name(),
                                                close.at(),
                                                refused.who,
                                                refused.at()),
                                add,
                                close,
                                refused,
                                await)))
                .findFirst();
        if (refused.value == Op.SEND && uncounted.isPresent()) {
            return uncounted.get();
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

    /** With no race to show it, since something else put the two in order. */
    Optional<Cause> changedAfterSend() {
        return history.all(Verb.SEND)
                .filter(send -> send.isLearners() && send.value != null)
                .limit(100)
                .flatMap(send -> history.after(send)
                        .filter(change -> change.writes()
                                && change.process == send.process
                                && change.target == send.value
                                && history.between(send, change)
                                        .noneMatch(back -> back.verb == Verb.RECEIVE
                                                && back.process == send.process
                                                && back.value == send.value))
                        .limit(1)
                        .map(change -> Cause.of(
                                CauseKind.USED_AFTER_SEND,
                                "%s, and later changes that very object: it %s%s. A channel passes a reference and not a copy, so the receiver's changes too."
                                        .formatted(send.told(), change.words(), change.at()),
                                send,
                                change)))
                .findFirst();
    }

    /** The right items came in the wrong order, having been put in one place by several processes. */
    Optional<Cause> orderOfFinishing(@Nullable Object expected, @Nullable Object actual) {
        List<String> wanted = sorted(expected);
        if (!(actual instanceof List<?>) || wanted.size() < 2 || !wanted.equals(sorted(actual))) {
            return Optional.empty();
        }
        return history
                .all(Verb.UPDATE, Verb.SEND)
                .filter(fact -> fact.isLearners() && !fact.isIndirect)
                .collect(
                        Collectors.groupingBy(fact -> fact.line + fact.name(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(adds -> adds.size() == wanted.size()
                        && adds.stream().map(fact -> fact.process).distinct().count() > 1
                        && adds.getFirst().nanos < adds.getLast().nanos)
                .findFirst()
                .map(adds -> Cause.facts(
                        CauseKind.ORDER_VIOLATION,
                        "An order violation: %s each put their results in %s%s as soon as they have them, so those stand in the order in which the work finished."
                                .formatted(
                                        History.list(adds.stream().map(fact -> fact.who)),
                                        adds.getFirst().name(),
                                        adds.getFirst().at()),
                        adds.stream().limit(4)));
    }

    private static List<String> sorted(@Nullable Object list) {
        return Values.partsOf(list).stream()
                .map(item -> Values.show(item, new Names()))
                .sorted()
                .toList();
    }

    /** With no advice, since any of this may be as it should. */
    Cause tell() {
        return Stream.of(connectionClosed(), rivals(), gaveUp(), leftInBuffer())
                .flatMap(Optional::stream)
                .reduce(Cause.NONE, Cause::and);
    }

    /** It was closed while a process that the same call had started, and that never received from it, was unfinished. */
    Optional<Cause> closedMeanwhile() {

        return history.all(Verb.CLOSE)
                .filter(close -> close.isLearners()
                        && !close.isIndirect
                        && history.on(close.target, Verb.FIND_CLOSED, Verb.RECEIVE)
                                .noneMatch(Fact::isLearners))
                .flatMap(close -> new LooseEnds(history)
                        .unfinishedAt(close.index)
                        .filter(start -> start.call == close.call
                                && start.target != close.process
                                && mayStillSend(LooseEnds.childOf(start), close))
                        .map(start -> Cause.of(
                                CauseKind.EARLY_CLOSE,
                                "Closed too early: %s while %s, started earlier%s, %s.%s"
                                        .formatted(
                                                close.told(),
                                                start.name(),
                                                start.at(),
                                                history.waitOf(LooseEnds.childOf(start), close.index)
                                                        .map(wait -> "still " + wait.words() + wait.at())
                                                        .orElse("has not yet taken a step"),
                                                countedNobody(close)),
                                start,
                                close)))
                .findFirst();
    }

    private String countedNobody(Fact close) {
        return history.before(close)
                .filter(await ->
                        await.process == close.process && await.verb == Verb.JOIN && await.target instanceof WaitGroup)
                .limit(1)
                .filter(await ->
                        history.before(await).noneMatch(add -> add.verb == Verb.ADD && add.target == await.target))
                .map(await -> " Its wait for %s%s was over at once, since nothing had been added to that yet."
                        .formatted(await.name(), await.at()))
                .findFirst()
                .orElse("");
    }

    private boolean mayStillSend(ProcessState process, Fact close) {
        Optional<Fact> wait = history.waitOf(process, close.index);
        return (wait.isEmpty() && history.before(close).noneMatch(fact -> fact.process == process && fact.row != null))
                || wait.filter(one -> one.target == close.target && one.blocking().op == Op.SEND)
                        .isPresent()
                || (wait.filter(one -> one.blocking != null
                                        && one.target != close.target
                                        && one.blocking.inReach.stream().anyMatch(known -> known == close.target))
                                .isPresent()
                        && history.on(close.target, Verb.RECEIVE).noneMatch(use -> use.process == process));
    }

    /** It was closed while another of the learner's processes, which uses a connection too, was unfinished. */
    private Optional<Cause> connectionClosed() {
        return history.all(Verb.COMMAND)
                .filter(close ->
                        close.value instanceof CallSite site && site.method().equals("close"))
                .flatMap(close -> new LooseEnds(history)
                        .unfinishedAt(close.index)
                        .filter(start -> start.target != close.process
                                && history.by(LooseEnds.childOf(start))
                                        .anyMatch(fact -> fact.index > close.index
                                                && fact.isLearners()
                                                && (fact.isIndirect
                                                        || (fact.blocking != null && fact.blocking.isForIo))))
                        .map(start -> Cause.of(
                                CauseKind.NONE,
                                "%s, which ends a connection in both directions at once. %s, started earlier%s, had not finished by then."
                                        .formatted(close.told(), start.name(), start.at()),
                                start,
                                close)))
                .findFirst();
    }

    /** Two processes that run different code both take from one channel. */
    private Optional<Cause> rivals() {
        List<Fact> receives = history.all(Verb.RECEIVE)
                .filter(fact -> fact.isLearners() && !fact.isIndirect && fact.frame != null)
                .limit(200)
                .toList();
        return receives.stream()
                .flatMap(one -> receives.stream()
                        .filter(two -> two.index > one.index
                                && two.target == one.target
                                && two.process != one.process
                                && !two.line.equals(one.line))
                        .map(two -> Cause.facts(
                                CauseKind.NONE,
                                "%s%s and %s%s both receive from %s, and each value goes to only one of them."
                                        .formatted(one.who, one.at(), two.who, two.at(), one.name()),
                                Stream.of(one, two))))
                .findFirst();
    }

    private Optional<Cause> gaveUp() {
        return history.all(Verb.MISS)
                .filter(miss -> miss.isLearners() && !miss.isIndirect)
                .filter(miss -> history.on(miss.target, Verb.SEND, Verb.RECEIVE, Verb.LOCK, Verb.ACQUIRE)
                        .noneMatch(use -> use.index > miss.index && use.frame == miss.frame))
                .filter(miss -> history.waitOf(miss.process, miss.index).isEmpty())
                .findFirst()
                .map(miss ->
                        Cause.facts(CauseKind.NONE, miss.told() + ", and goes on without waiting.", Stream.of(miss)));
    }

    private Optional<Cause> leftInBuffer() {
        return history.all(Verb.SEND)
                .filter(send -> history.complete() && send.isLearners() && !send.isIndirect && send.target != null)
                .limit(100)
                .flatMap(send -> {
                    Object channel = Objects.requireNonNull(send.target);
                    int room = channel instanceof Chan<?> chan ? chan.capacity() : Integer.MAX_VALUE;
                    int left = history.unreceived(channel).size();
                    String text = left > room
                            ? "%s has room for %d, and has silently dropped %d of the values sent on it%s."
                                    .formatted(send.name(), room, left - room, send.at())
                            : "%s sent on %s%s %s never received."
                                    .formatted(
                                            History.count(left, "value"),
                                            send.name(),
                                            send.at(),
                                            left == 1 ? "was" : "were");
                    return Stream.of(Cause.facts(CauseKind.NONE, text, Stream.of(send)))
                            .filter(_ -> room > 0
                                    && (left > 1
                                            || (left == 1
                                                    && history.on(channel, Verb.RECEIVE)
                                                            .findAny()
                                                            .isPresent())));
                })
                .findFirst();
    }
}
