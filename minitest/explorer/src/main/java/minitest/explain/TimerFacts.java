package minitest.explain;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import minitest.explain.Fact.Verb;
import minitest.verdict.CauseKind;

/** Says when the learner's time limits began, which may or may not be as it should. */
record TimerFacts(History history) {

    Optional<Cause> alarms() {
        return resets().or(this::neverReset);
    }

    /** A timer that the learner's code waits on, and never sets. */
    private Optional<Cause> neverReset() {
        return history.all(Verb.BLOCK)
                .filter(wait -> wait.isLearners() && wait.blocking().keepsTime)
                .findFirst()
                .flatMap(wait -> {
                    List<Fact> rings = history.all(Verb.RECEIVE)
                            .filter(ring -> ring.value instanceof Instant
                                    && history.on(ring.target, Verb.SEND)
                                            .findAny()
                                            .isEmpty()
                                    && wait.blocking().offers.stream()
                                            .anyMatch(offer -> offer.channel() == ring.target))
                            .toList();
                    return rings.stream()
                            .findFirst()
                            .map(ring -> Cause.facts(
                                    CauseKind.NONE,
                                    "%s rang at %s, as it was made to: nothing ever reset it."
                                            .formatted(ring.name(), times(rings)),
                                    rings.stream().limit(2)));
                });
    }

    private Optional<Cause> resets() {
        return grouped(history.facts().stream()
                        .filter(fact -> fact.isLearners()
                                && fact.operation == null
                                && fact.method.isEmpty()
                                && "reset".equals(fact.value)))
                .max(Comparator.comparingInt(List::size))
                .map(resets -> {
                    Fact first = resets.getFirst();
                    List<Fact> rings = history.all(Verb.RECEIVE)
                            .filter(ring -> ring.name().equals(first.name()))
                            .toList();
                    List<Fact> stops = history.facts().stream()
                            .filter(fact -> fact.target == first.target && "stop".equals(fact.value))
                            .toList();
                    return Cause.facts(
                            CauseKind.NONE,
                            "%s was set%s at %s%s. It %s, and %s."
                                    .formatted(
                                            first.name(),
                                            first.at(),
                                            times(resets),
                                            resets.size() > 1 ? ", each time afresh" : "",
                                            rings.isEmpty() ? "never rang" : "rang at " + times(rings),
                                            stops.isEmpty() ? "was never stopped" : "was stopped at " + times(stops)),
                            Stream.concat(
                                    resets.stream().limit(1), rings.stream().limit(1)));
                });
    }

    /** One call waited again and again, with the same time limit each time. */
    Optional<Cause> limits() {
        return grouped(history.all(Verb.BLOCK)
                        .filter(wait -> wait.isLearners()
                                && wait.blocking != null
                                && wait.blocking.limit > 0
                                && !wait.blocking.isInChecks
                                && wait.blocking.waker != null))
                .map(waits -> history.all(Verb.BLOCK)
                        .filter(wait -> wait.frame == waits.getFirst().frame && wait.line.equals(waits.getFirst().line))
                        .toList())
                .filter(waits -> history.complete() && waits.stream().allMatch(wait -> wait.blocking().waker != null))
                .filter(waits -> waits.stream()
                                        .map(wait -> wait.nanos)
                                        .distinct()
                                        .count()
                                > 1
                        && waits.stream().map(TimerFacts::limitOf).distinct().count() == 1)
                .findFirst()
                .map(waits -> Cause.facts(
                        CauseKind.NONE,
                        "The time limit of %s%s never ran out. It began afresh with each wait: at %s."
                                .formatted(
                                        History.time(limitOf(waits.getFirst())),
                                        waits.getFirst().at(),
                                        times(waits)),
                        waits.stream().limit(2)));
    }

    private static long limitOf(Fact wait) {
        return Objects.requireNonNull(wait.blocking).limit;
    }

    private static Stream<List<Fact>> grouped(Stream<Fact> facts) {
        return facts
                .collect(Collectors.groupingBy(fact -> fact.line, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream();
    }

    private static String times(List<Fact> facts) {
        return History.list(facts.stream().map(fact -> History.time(fact.nanos)), "more times");
    }
}
