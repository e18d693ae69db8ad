package minitest.explain;

import csp.RWMutex;
import csp.runtime.Op;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import minitest.execution.ProcessState;
import minitest.explain.Fact.Verb;
import minitest.trace.Trace;
import minitest.verdict.CauseKind;

/** Accounts for the virtual time of a run: who waited at which of the learner's lines, for how long, and for whom. */
record TimeAccount(History history) {
    private static final int MOST_SENTENCES = 3;
    private static final int MOST_SPANS = 5;
    private static final int MOST_COMPARED = 300;

    /** What made the run late, if that has a name. */
    Optional<Cause> delay(Lateness lateness) {
        List<Fact> waits = waits();
        // The last to be held up is the likeliest to be the one that was late.
        return waits.reversed().stream()
                .limit(MOST_COMPARED)
                .flatMap(wait -> (wait.blocking().op == Op.AWAIT_SIGNAL
                                ? lateSignal(wait)
                                        .filter(cause ->
                                                cause.deciding() != null && cause.deciding().nanos == lateness.due())
                                : heldUp(wait, waits))
                        .stream())
                .findFirst();
    }

    /** For a wrong count: who worked when, if it is the count of the pieces of work, or of those at once. */
    Cause overlaps(long count) {
        List<Fact> waits = waits().stream()
                .filter(wait -> isWork(wait)
                        || wait.blocking().isForLock()
                        || List.of(Op.ACQUIRE, Op.SEND).contains(wait.blocking().op))
                .toList();
        List<Fact> work = waits.stream().filter(TimeAccount::isWork).toList();
        boolean isSerial = work.stream()
                .allMatch(
                        one -> one.call != null && one.call.process == one.process && one.call == work.getFirst().call);
        return work.size() > 1 && (count == work.size() || count == mostAtOnce(work))
                ? tell(waits, isSerial)
                : Cause.NONE;
    }

    Cause tell(boolean isLate) {
        List<Fact> waits = waits();
        // A caller that only collects what others work out is not what took the time.
        boolean othersWork = waits.stream().anyMatch(wait -> isWork(wait) && !isCallers(wait))
                && waits.stream().noneMatch(wait -> isWork(wait) && isCallers(wait));
        boolean isBeside = isLate && othersWork && !idle(waits).isEmpty();
        List<Fact> telling =
                waits.stream().filter(wait -> !(isBeside && isCallers(wait))).toList();
        return tell(telling, isLate);
    }

    private Cause tell(List<Fact> waits, boolean isLate) {
        List<List<Fact>> groups = waits.stream()
                .collect(Collectors.groupingBy(
                        wait -> wait.line + wait.blocking().op, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                // A wait for others only repeats what is said of them.
                .sorted(Comparator.comparing((List<Fact> group) -> List.of(Op.JOIN, Op.AWAIT)
                                .contains(group.getFirst().blocking().op))
                        .thenComparingLong(
                                group -> -group.stream().mapToLong(this::length).sum()))
                .limit(MOST_SENTENCES)
                .sorted(Comparator.comparingInt(group -> group.getFirst().index))
                .toList();
        if (groups.isEmpty()) {
            return Cause.NONE;
        }
        List<Fact> work = waits.stream().filter(TimeAccount::isWork).toList();
        String overlap = !isLate || work.size() < 2 || mostAtOnce(work) > 1
                ? ""
                : "\nNone of the %d pieces of work overlaps another%s."
                        .formatted(
                                work.size(),
                                work.stream().allMatch(one -> one.process == work.getFirst().process)
                                        ? ": " + work.getFirst().who + " does them all itself"
                                        : "");
        String text = groups.stream()
                .map(group -> "\n- " + sentence(group))
                .collect(Collectors.joining(
                        "", "Where the time went:", overlap + (isLate ? lateStart(waits) + idle(waits) : "")));
        return Cause.facts(
                CauseKind.TIMING,
                text,
                groups.stream().flatMap(group -> group.stream().limit(2)));
    }

    /** A sentence on the first work that was handed out only after a wait for earlier work. */
    private String lateStart(List<Fact> waits) {
        return waits.stream()
                .limit(MOST_COMPARED)
                .filter(wait ->
                        List.of(Op.JOIN, Op.AWAIT, Op.RECEIVE).contains(wait.blocking().op) && !wait.blocking().drains)
                .flatMap(wait -> history.after(wait)
                        .filter(fact -> fact.process == wait.process && fact.isLearners())
                        .takeWhile(fact -> fact.verb != Verb.BLOCK)
                        .filter(fact -> fact.is(Verb.START, Verb.SUBMIT))
                        .limit(1)
                        .map(start -> "\n%s hands out more work%s only at %s, once its wait%s is over."
                                .formatted(start.who, start.at(), History.time(start.nanos), wait.at())))
                .findFirst()
                .orElse("");
    }

    /** A sentence on a worker that had stopped for good while work was still to be begun. */
    private String idle(List<Fact> waits) {
        List<Fact> work =
                waits.stream().filter(TimeAccount::isWork).limit(MOST_COMPARED).toList();
        return work.stream()
                .flatMap(done -> history.endOf(done.process).stream()
                        .flatMap(end -> work.stream()
                                .filter(later -> later.line.equals(done.line)
                                        && later.nanos > end.nanos
                                        && later.call == done.call
                                        && work.stream()
                                                .anyMatch(earlier ->
                                                        earlier.process == later.process && earlier.index < later.index)
                                        && history.startOf(later.process)
                                                .filter(start -> start.index < end.index)
                                                .isPresent())
                                .map(later -> "\n%s had ended at %s, and yet work was left, which %s began only at %s."
                                        .formatted(
                                                end.who,
                                                History.time(end.nanos),
                                                later.who,
                                                History.time(later.nanos)))))
                .findFirst()
                .orElse("");
    }

    private static boolean isCallers(Fact wait) {
        return wait.call != null && wait.call.process == wait.process;
    }

    /** What they hold meanwhile, where that may matter. */
    private String holding(List<Fact> group) {
        Fact first = group.getFirst();
        long permits = first.held.stream()
                .filter(hold -> hold.verb == Verb.ACQUIRE && hold.target == first.target)
                .count();
        if (permits > 0 && group.stream().map(wait -> wait.process).distinct().count() > 1) {
            return ", while keeping those already taken (%s has %d),".formatted(first.who, permits);
        }
        return !isWork(first) || history.all(Verb.LOCK).noneMatch(lock -> lock.isLearners() && !lock.isIndirect)
                ? ""
                : first.locks().isEmpty()
                        ? " with no lock held"
                        : " with " + first.locks().getLast().name() + " held";
    }

    private List<Fact> waits() {
        return history.all(Verb.BLOCK)
                .filter(wait ->
                        wait.isLearners() && length(wait) > 0 && !wait.words().isEmpty())
                .toList();
    }

    /** The checks stand in for slow work by sleeping. */
    private static boolean isWork(Fact wait) {
        return wait.blocking().isInChecks && wait.blocking().op == Op.SLEEP;
    }

    private Optional<Cause> lateSignal(Fact wait) {
        int until = history.after(wait)
                .filter(fact -> fact.nanos >= wait.nanos + length(wait))
                .findFirst()
                .map(fact -> fact.index)
                .orElse(history.facts().size());
        return new SignalCauses(history)
                .lostWakeUp(wait, until)
                .map(cause ->
                        cause.and(Cause.facts(CauseKind.NONE, "So it waited " + span(wait) + ".", Stream.of(wait))));
    }

    /** It waited for a lock whose holder was itself waiting. */
    private Optional<Cause> heldUp(Fact wait, List<Fact> waits) {
        return history.all(Verb.BLOCK)
                .filter(slow -> wait.blocking().isForLock()
                        && slow.target != wait.target
                        && slow.blocking().op != Op.AWAIT_SIGNAL
                        && slow.locks().stream().anyMatch(lock -> lock.target == wait.target))
                .filter(slow -> slow.nanos < wait.nanos + length(wait) && wait.nanos < slow.nanos + length(slow))
                .reduce((_, later) -> later)
                .map(slow -> {
                    List<Fact> kept = waits.stream()
                            .filter(other -> other.target == wait.target
                                    && other.process != slow.process
                                    && other.nanos < slow.nanos + length(slow)
                                    && slow.nanos < other.nanos + length(other))
                            .toList();
                    Fact lock = slow.locks().stream()
                            .filter(hold -> hold.target == wait.target)
                            .findFirst()
                            .orElseThrow();
                    if (isWork(slow)
                            && (wait.blocking().op == Op.READ_LOCK
                                    || (lock.target instanceof RWMutex && wait.line.equals(lock.line)))) {
                        return Cause.of(
                                CauseKind.TIMING,
                                "%s took %s for writing%s, which shuts out everybody else, readers too. So %s waited %s while it worked%s."
                                        .formatted(slow.who, lock.name(), lock.at(), wait.who, span(wait), slow.at()),
                                slow,
                                wait,
                                lock);
                    }
                    Optional<Fact> gap = history.before(wait)
                            .filter(fact -> fact.frame == wait.frame
                                    && fact.verb == Verb.UNLOCK
                                    && fact.target == wait.target
                                    && fact.nanos == wait.nanos
                                    && fact.index < lock.index)
                            .filter(unlock -> unlock.held.stream().noneMatch(hold -> hold.line.equals(wait.line)))
                            .findFirst();
                    if (gap.isPresent()) {
                        return Cause.of(
                                CauseKind.ATOMICITY_VIOLATION,
                                "An atomicity violation: %s let go of %s%s, and asked for it again%s. In the gap %s took it%s, so %s waited %s."
                                        .formatted(
                                                wait.who,
                                                lock.name(),
                                                gap.get().at(),
                                                wait.at(),
                                                slow.who,
                                                lock.at(),
                                                wait.who,
                                                span(wait)),
                                gap.get(),
                                wait,
                                lock);
                    }
                    return Cause.of(
                            CauseKind.WAIT_WITH_LOCK_HELD,
                            "Waiting with a lock held: %s took %s%s, and kept it while it %s for %s%s. That kept out %s%s: %s waited %s."
                                    .formatted(
                                            slow.who,
                                            lock.name(),
                                            lock.at(),
                                            doing(slow),
                                            History.time(length(slow)),
                                            slow.at(),
                                            History.list(kept.stream().map(fact -> fact.who)),
                                            wait.at(),
                                            wait.who,
                                            span(wait)),
                            lock,
                            wait,
                            slow);
                });
    }

    private String sentence(List<Fact> group) {
        Fact first = group.getFirst();
        String start =
                History.list(group.stream().map(wait -> wait.who)) + " " + doing(first) + first.at() + holding(group);
        if (group.size() == 1) {
            return start + " " + span(first) + ending(first) + ".";
        }
        long atOnce = mostAtOnce(group);
        String overlap = atOnce == 1
                ? "one after another"
                : atOnce == group.size() ? "all at once" : "at most " + atOnce + " at once";
        boolean named = group.stream().map(wait -> wait.who).distinct().count() > 1;
        List<String> spans = group.stream().map(this::span).distinct().toList();
        String when = spans.size() == 1
                ? spans.getFirst()
                : group.size() > MOST_SPANS
                        ? "between %s and %s"
                                .formatted(
                                        History.time(first.nanos),
                                        History.time(group.stream()
                                                .mapToLong(wait -> wait.nanos + length(wait))
                                                .max()
                                                .orElse(0)))
                        : group.stream()
                                .map(wait -> (named ? wait.who + " " : "") + span(wait))
                                .collect(Collectors.joining(", "));
        return "%s %d times, %s: %s.".formatted(start, group.size(), overlap, when);
    }

    private long mostAtOnce(List<Fact> waits) {
        return waits.stream()
                .limit(MOST_COMPARED)
                .mapToLong(one -> waits.stream()
                        .filter(other -> other.nanos <= one.nanos && one.nanos < other.nanos + length(other))
                        .count())
                .max()
                .orElse(1);
    }

    private static String doing(Fact wait) {
        if (isWork(wait)) {
            return "worked";
        }
        Blocking blocking = wait.blocking();
        return blocking.op == Op.SLEEP
                ? "slept"
                : blocking.op == Op.RECEIVE && !blocking.isForIo && blocking.limit == 0
                        ? "sat idle, waiting to receive from " + wait.name()
                        : "waited" + wait.words().substring("waits".length());
    }

    private String ending(Fact wait) {
        Blocking blocking = wait.blocking();
        if (blocking.until < 0 || blocking.op == Op.SLEEP || blocking.isInChecks || blocking.isForIo) {
            return "";
        }
        ProcessState waker = blocking.waker;
        return waker == null
                ? ", when its time was up"
                : history.after(wait)
                        .filter(fact -> fact.process == waker
                                && fact.nanos == blocking.until
                                && fact.row == Trace.Kind.STEP
                                && (fact.target == wait.target
                                        || blocking.offers.stream().anyMatch(offer -> offer.channel() == fact.target)))
                        .findFirst()
                        .map(fact -> ", when " + fact.told())
                        .orElse("");
    }

    private String span(Fact wait) {
        return "from " + History.time(wait.nanos)
                + (wait.blocking().until < 0 ? " on" : " to " + History.time(wait.blocking().until));
    }

    private long length(Fact wait) {
        return (wait.blocking().until < 0 ? history.end() : wait.blocking().until) - wait.nanos;
    }
}
