package minitest.explain;

import csp.runtime.Op;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import minitest.explain.Fact.Verb;
import minitest.trace.Values;
import minitest.verdict.CauseKind;
import org.jspecify.annotations.Nullable;

/** The first two times that differ, among two values that a check compared. In nanoseconds. */
record Lateness(long due, long came) {
    static Optional<Lateness> of(@Nullable Object expected, @Nullable Object actual) {
        if (expected instanceof Duration due && actual instanceof Duration came) {
            return Optional.of(new Lateness(TimeUnit.NANOSECONDS.convert(due), TimeUnit.NANOSECONDS.convert(came)))
                    .filter(_ -> !due.equals(came));
        }
        List<?> due = Values.partsOf(expected);
        List<?> came = Values.partsOf(actual);
        return IntStream.range(0, Math.min(due.size(), came.size()))
                .boxed()
                .flatMap(i -> of(due.get(i), came.get(i)).stream())
                .findFirst();
    }

    boolean isLate() {
        return came > due;
    }

    /** Where one process did all the waiting: the wait that it was in when the thing was due, or that ended too soon. */
    Optional<Cause> decidingWait(History history) {
        List<Fact> waits = history.all(Verb.BLOCK)
                .filter(wait -> wait.isLearners() && !wait.words().isEmpty() && wait.blocking().until > wait.nanos)
                .toList();
        if (waits.stream().map(wait -> wait.who).distinct().count() != 1
                || waits.stream().noneMatch(wait -> wait.blocking().until == came)
                || waits.stream().filter(wait -> wait.blocking().isInChecks).count() > 1) {
            return Optional.empty();
        }
        return waits.stream()
                .filter(wait ->
                        isLate() ? wait.nanos <= due && due < wait.blocking().until : wait.blocking().until == came)
                .findFirst()
                // A sleep that ends late has been put off by the other waits.
                .filter(wait -> wait.blocking().op != Op.SLEEP
                        || waits.stream().allMatch(other -> other.line.equals(wait.line)))
                .map(wait -> tell(history, wait));
    }

    /** A value was there when it was due, while the process that was to take it was busy with something else. */
    Cause missedMeanwhile(History history) {
        return history.all(Verb.SEND)
                .filter(send -> isLate() && send.isLearners() && send.nanos == due && send.call != null)
                .flatMap(send -> history
                        .waitOf(Objects.requireNonNull(send.call).process, send.index)
                        .filter(wait -> wait.isLearners() && wait.blocking().isInChecks && wait.blocking().until > due)
                        .stream()
                        .map(wait -> Cause.facts(
                                CauseKind.NONE,
                                "At %s, %s. But %s was itself busy in a call%s until %s, and could not receive it."
                                        .formatted(
                                                History.time(due),
                                                send.told(),
                                                wait.who,
                                                wait.at(),
                                                History.time(wait.blocking().until)),
                                Stream.of(send, wait))))
                .findFirst()
                .orElse(Cause.NONE);
    }

    private Cause tell(History history, Fact wait) {
        Blocking blocking = wait.blocking();
        Optional<Fact> before = history.before(wait)
                .filter(fact -> fact.process == wait.process
                        && fact.nanos == wait.nanos
                        && fact.is(Verb.RECEIVE, Verb.MISS, Verb.SEND))
                .findFirst();
        Optional<Fact> after = history.after(wait)
                .filter(fact -> fact.process == wait.process
                        && fact.is(Verb.RECEIVE, Verb.MISS, Verb.SEND, Verb.FIND_CLOSED)
                        && blocking.op != Op.SLEEP)
                .findFirst();
        boolean ranOut = blocking.limit > 0 && blocking.until - wait.nanos == blocking.limit;
        String kind = blocking.isInChecks ? "call" : blocking.op == Op.SLEEP ? "sleep" : "wait";
        String text = (isLate() ? "At %s, when that was due, %s was still in a %s%s." : "At %s, %s came out of a %s%s.")
                        .formatted(History.time(isLate() ? due : came), wait.who, kind, wait.at())
                + " It had begun at " + History.time(wait.nanos)
                + before.filter(fact -> fact.verb == Verb.RECEIVE && !fact.isIndirect)
                        .map(fact -> ", when " + fact.shown + " came")
                        .orElse("")
                + (ranOut
                        ? ", and its limit of %s counted from then, to %s."
                                .formatted(History.time(blocking.limit), History.time(blocking.until))
                        : ", and ended at " + History.time(blocking.until)
                                + after.filter(fact -> fact.verb == Verb.RECEIVE && !fact.isIndirect)
                                        .map(fact -> ", with " + fact.shown + " from " + fact.name())
                                        .orElse("")
                                + ".")
                + (!isLate() || ranOut || blocking.op == Op.SLEEP
                        ? ""
                        : blocking.limit > 0
                                ? " Its limit of %s had begun afresh with it.".formatted(History.time(blocking.limit))
                                : " None of its cases was ready at " + History.time(due) + ".");
        // A sleep's length is often worked out from the clock.
        List<Fact> clocks = history
                .before(wait)
                .filter(fact -> fact.verb == Verb.READ_CLOCK && fact.isLearners() && blocking.op == Op.SLEEP)
                .collect(Collectors.toMap(fact -> fact.line, fact -> fact, (latest, _) -> latest, LinkedHashMap::new))
                .values()
                .stream()
                .limit(3)
                .toList()
                .reversed();
        text += clocks.isEmpty()
                ? ""
                : " The clock had last been read "
                        + History.list(clocks.stream().map(read -> "at " + History.time(read.nanos) + read.at())) + ".";
        return new Cause(
                CauseKind.TIMING,
                text,
                Stream.of(clocks.stream(), before.stream(), Stream.of(wait), after.stream())
                        .flatMap(part -> part)
                        .toList(),
                wait);
    }
}
