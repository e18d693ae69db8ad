package minitest.explain;

import csp.Chan;
import csp.runtime.Op;
import java.util.ArrayList;
import java.util.Collections;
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
import minitest.verdict.CauseKind;
import org.jspecify.annotations.Nullable;

/** What the learner's code had left unfinished, cancelled or closed when a check failed. */
record LooseEnds(History history) {
    /** A call returned while a process that it had started was still at work. */
    Optional<Cause> missingJoin(@Nullable Interleavings compared, boolean tooLate) {
        for (Fact end : history.all(Verb.RETURN).toList()) {
            List<Fact> starts = history.all(Verb.START)
                    .filter(start -> start.isLearners()
                            && start.call == end.call
                            && start.index < end.index
                            && start.target instanceof ProcessState child
                            && !child.isLibrarys())
                    .filter(start -> history.endOf(childOf(start))
                            .filter(last -> last.index < end.index)
                            .isEmpty())
                    .toList();
            if (starts.isEmpty() || isHandle(end.value) || tooLate) {
                continue;
            }
            Fact start = starts.getFirst();
            boolean neverWaited = history.between(start, end)
                    .noneMatch(fact -> fact.process == end.process && fact.is(Verb.JOIN, Verb.RECEIVE)
                            || (fact.process == end.process && fact.blocking != null && fact.blocking.op != Op.SLEEP));
            boolean endsInTime = compared != null
                    && compared.twinOf(start) instanceof Fact twin
                    && compared.twinOf(end) instanceof Fact twinEnd
                    && compared.passing()
                            .endOf(childOf(twin))
                            .filter(last -> last.index < twinEnd.index)
                            .isPresent();
            Optional<Fact> wait = history.waitOf(childOf(start), end.index);
            if (endsInTime
                    || (neverWaited
                            && end.call != null
                            && end.call.target == null
                            && wait.filter(one -> one.blocking != null && one.blocking.drains)
                                    .isEmpty())) {
                String state =
                        wait.map(one -> "it still " + one.words() + one.at()).orElse("it had not finished its work");
                return Optional.of(new Cause(
                        CauseKind.MISSING_JOIN,
                        "A missing join: %s returned%s without waiting for %s, which it had started%s. At that moment %s."
                                .formatted(
                                        end.name(),
                                        end.at(),
                                        History.list(starts.stream().map(Fact::name)),
                                        start.at(),
                                        starts.size() == 1 ? state : state.replaceFirst("it", start.name())),
                        Stream.concat(Stream.of(start, end), wait.stream()).toList(),
                        end));
            }
        }
        return Optional.empty();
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
                .flatMap(refused -> history.on(refused.target, Verb.CLOSE)
                        .findFirst()
                        .map(close -> Cause.of(
                                CauseKind.EARLY_CLOSE,
                                "%s had closed %s%s, while %s still had %s%s."
                                        .formatted(
                                                close.who,
                                                close.name(),
                                                close.at(),
                                                refused.who,
                                                refused.value == Op.SEND
                                                        ? "something to send"
                                                        : refused.value == Op.CLOSE
                                                                ? "its own close to come"
                                                                : "a receive to make",
                                                refused.at()),
                                refused,
                                close)));
    }

    /** With no advice, since any of this may be as it should. */
    Cause facts() {
        List<Cause> all = new ArrayList<>();
        history.all(Verb.CANCEL)
                .filter(Fact::isLearners)
                .limit(1)
                .forEach(cancel -> all.add(fact(
                        cancel.told() + (cancel.nanos == 0 ? "" : " at " + History.time(cancel.nanos)) + ".", cancel)));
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
        List<Fact> unfinished = history.all(Verb.START)
                .filter(start -> start.isLearners()
                        && !childOf(start).isLibrarys()
                        && history.endOf(childOf(start)).isEmpty())
                .toList();
        unfinished.stream()
                .flatMap(start -> history.waitOf(childOf(start), history.facts().size()).stream())
                .filter(Fact::isLearners)
                .limit(2)
                .forEach(wait -> all.add(
                        fact("When the check failed, " + wait.who + " still " + wait.words() + wait.at() + ".", wait)));
        return all.stream().reduce(Cause.NONE, Cause::and);
    }

    private static Cause fact(String text, Fact evidence) {
        return Cause.facts(CauseKind.NONE, text, Stream.of(evidence));
    }

    private static ProcessState childOf(Fact start) {
        return (ProcessState) Objects.requireNonNull(start.target);
    }
}
