package minitest.explain;

import csp.runtime.Op;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import minitest.execution.ProcessState;
import minitest.explain.Fact.Verb;
import minitest.trace.Trace;
import minitest.verdict.CauseKind;

/** Accounts for the virtual time of a run: who waited at which of the learner's lines, for how long, and for whom. */
record TimeAccount(History history, long end) {
    private static final int MOST_SENTENCES = 4;

    /** Whether the learner's code took too long is known only if the check compared two times. */
    Cause tell(boolean tooLate) {
        List<Fact> waits = history.all(Verb.BLOCK)
                .filter(wait -> wait.isLearners() && length(wait) > 0 && blocking(wait).op != Op.RUN)
                .toList();
        Optional<Cause> named = !tooLate
                ? Optional.empty()
                : waits.stream()
                        .flatMap(wait -> (blocking(wait).op == Op.AWAIT_SIGNAL ? lateSignal(wait) : heldUp(wait, waits))
                                .stream())
                        .findFirst();
        if (named.isPresent() || waits.isEmpty()) {
            return named.orElse(Cause.NONE);
        }
        List<List<Fact>> groups = waits.stream()
                .collect(Collectors.groupingBy(
                        wait -> wait.line + blocking(wait).op, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                // A wait for others only repeats what is said of them.
                .sorted(Comparator.comparing((List<Fact> group) ->
                                List.of(Op.JOIN, Op.AWAIT).contains(blocking(group.getFirst()).op))
                        .thenComparingLong(
                                group -> -group.stream().mapToLong(this::length).sum()))
                .limit(MOST_SENTENCES)
                .sorted(Comparator.comparingInt(group -> group.getFirst().index))
                .toList();
        String text = groups.stream()
                .map(group -> "\n- " + sentence(group))
                .collect(Collectors.joining("", "Where the time went:", ""));
        return Cause.facts(
                CauseKind.TIMING,
                text,
                groups.stream().flatMap(group -> group.stream().limit(2)));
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
                .filter(slow -> blocking(wait).isForLock()
                        && !blocking(slow).isForLock()
                        && blocking(slow).op != Op.AWAIT_SIGNAL
                        && slow.locks().stream().anyMatch(lock -> lock.target == wait.target))
                .filter(slow -> slow.nanos < wait.nanos + length(wait) && wait.nanos < slow.nanos + length(slow))
                .findFirst()
                .map(slow -> {
                    List<Fact> kept = waits.stream()
                            .filter(other -> other.target == wait.target && other.nanos < slow.nanos + length(slow))
                            .toList();
                    Fact lock = slow.locks().stream()
                            .filter(hold -> hold.target == wait.target)
                            .findFirst()
                            .orElseThrow();
                    return Cause.of(
                            CauseKind.WAIT_WITH_LOCK_HELD,
                            "Waiting with a lock held: %s took %s%s, and kept it while it %s for %s%s. So %s had to wait for %s%s, %s %s."
                                    .formatted(
                                            slow.who,
                                            lock.name(),
                                            lock.at(),
                                            doing(slow),
                                            History.time(length(slow)),
                                            slow.at(),
                                            History.list(kept.stream().map(fact -> fact.who)),
                                            lock.name(),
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
        String start = History.list(group.stream().map(wait -> wait.who)) + " " + doing(first) + first.at();
        if (group.size() == 1) {
            return start + " " + span(first) + ending(first) + ".";
        }
        long atOnce = group.stream()
                .limit(200)
                .mapToLong(one -> group.stream()
                        .filter(other -> other.nanos <= one.nanos && one.nanos < other.nanos + length(other))
                        .count())
                .max()
                .orElse(1);
        String overlap = atOnce == 1
                ? "one after another"
                : atOnce == group.size() ? "all at once" : "at most " + atOnce + " at once";
        boolean named = group.stream().map(wait -> wait.who).distinct().count() > 1;
        String spans = group.stream()
                        .limit(4)
                        .map(wait -> (named ? wait.who + " " : "") + span(wait))
                        .collect(Collectors.joining(", "))
                + (group.size() > 4 ? ", and so on" : "");
        return "%s %d times, %s: %s.".formatted(start, group.size(), overlap, spans);
    }

    private static String doing(Fact wait) {
        Blocking blocking = blocking(wait);
        if (!blocking.callee.isEmpty()) {
            return blocking.callee.startsWith("lambda$")
                    ? "was busy in a function that the check supplied"
                    : "was busy in " + blocking.callee;
        }
        return switch (blocking.op) {
            case SLEEP -> "slept";
            case RECEIVE -> "sat idle, waiting to receive from " + wait.name();
            default -> "waited" + wait.words().substring("waits".length());
        };
    }

    private String ending(Fact wait) {
        Blocking blocking = blocking(wait);
        if (blocking.until < 0 || blocking.op == Op.SLEEP || !blocking.callee.isEmpty()) {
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
                + (blocking(wait).until < 0 ? " on" : " to " + History.time(blocking(wait).until));
    }

    private long length(Fact wait) {
        return (blocking(wait).until < 0 ? end : blocking(wait).until) - wait.nanos;
    }

    private static Blocking blocking(Fact wait) {
        return Objects.requireNonNull(wait.blocking);
    }
}
