package minitest.explain;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import minitest.execution.ProcessState;
import minitest.explain.Fact.Verb;
import minitest.trace.Trace;
import minitest.verdict.CauseKind;

/** Compares a failing run with the nearest one that passes, for the order that made the difference. */
final class Interleavings {

    private final History failing;
    private final History passing;
    private final Map<Fact, String> ids = new IdentityHashMap<>();
    private final Map<String, Fact> inPassing = new HashMap<>();

    /** The index at which the two part. */
    final int fork;

    Interleavings(History failing, History passing) {
        this.failing = failing;
        this.passing = passing;
        identify(failing);
        identify(passing);
        passing.facts().forEach(fact -> inPassing.put(ids.get(fact), fact));
        int same = 0;
        while (same < failing.facts().size() && placeInPassing(failing.facts().get(same)) == same) {
            same++;
        }
        this.fork = same;
    }

    /** A fact is known in both runs by who did what at which line, and for the how-manieth time. */
    private void identify(History run) {
        Map<String, Integer> times = new HashMap<>();
        for (Fact fact : run.facts()) {
            String what = fact.process.id + " " + fact.verb + " " + fact.line
                    + (fact.is(Verb.SEND, Verb.RECEIVE) ? fact.name() : "");
            ids.put(fact, what + " " + times.merge(what, 1, Integer::sum));
        }
    }

    private Optional<Fact> twin(Fact fact) {
        return Optional.ofNullable(inPassing.get(ids.get(fact)));
    }

    /** -1 if it does not happen there. */
    private int placeInPassing(Fact fact) {
        return twin(fact).map(twin -> twin.index).orElse(-1);
    }

    /** Whether, in the passing run, the process that was started ends before the other fact. */
    boolean endsInTime(Fact start, Fact other) {
        return twin(start)
                .flatMap(twin -> passing.endOf((ProcessState) Objects.requireNonNull(twin.target)))
                .filter(end -> end.index < placeInPassing(other))
                .isPresent();
    }

    boolean isAlsoBetween(Fact first, Fact middle, Fact last) {
        return 0 <= placeInPassing(first)
                && placeInPassing(first) < placeInPassing(middle)
                && placeInPassing(middle) < placeInPassing(last);
    }

    /** Two steps on one thing came the other way round in the passing run. */
    Optional<Cause> orderViolation() {
        for (Fact early : failing.facts().subList(fork, Math.min(failing.facts().size(), fork + 300))) {
            Fact twin = twin(early).orElse(null);
            if (!isOrdered(early) || twin == null) {
                continue;
            }
            Optional<Fact> late = passing.before(twin)
                    .filter(other -> other.index >= fork
                            && other.process.id != twin.process.id
                            && isOrdered(other)
                            && other.isAtPlaceOf(twin)
                            && conflict(other, twin))
                    .filter(other -> other.isLearners() || early.isLearners())
                    .filter(other -> failing.before(early).noneMatch(fact -> placeInPassing(fact) == other.index))
                    .findFirst();
            if (late.isPresent()) {
                Optional<Fact> here = failing.after(early)
                        .filter(fact -> placeInPassing(fact) == late.get().index)
                        .findFirst();
                return halfDone(early, late.get())
                        .or(() -> Optional.of(outOfOrder(early, late.get(), here))
                                .filter(cause -> here.isPresent() || cause.kind() != CauseKind.NONE));
            }
        }
        return Optional.empty();
    }

    /** The late step is the rest of a change that its call has begun, and the early one has seen that beginning. */
    private Optional<Cause> halfDone(Fact early, Fact late) {
        return failing.before(early)
                .filter(begun -> begun.writes()
                        && begun.process.id == late.process.id
                        && begun.call != early.call
                        && failing.after(begun)
                                .noneMatch(fact -> fact.process == begun.process && fact.verb == Verb.AWAIT)
                        && begun.call != null
                        && twin(begun).filter(twin -> twin.frame == late.frame).isPresent())
                .filter(begun -> failing.after(begun)
                        .anyMatch(seen -> seen.process == early.process && seen.isAccess() && seen.isAtPlaceOf(begun)))
                .findFirst()
                .map(begun -> Cause.of(
                        CauseKind.ATOMICITY_VIOLATION,
                        "An atomicity violation: %s is halfway through %s. It %s%s, and has not got to its next use of %s%s when %s. Each step is safe by itself, but the two belong together, and nothing keeps others out between them."
                                .formatted(
                                        begun.who,
                                        Objects.requireNonNull(begun.call).name(),
                                        begun.words(),
                                        begun.at(),
                                        late.name(),
                                        late.at(),
                                        early.told()),
                        begun,
                        early));
    }

    /** Separate calls from the check may come in any order, so then it has no name. */
    private Cause outOfOrder(Fact early, Fact late, Optional<Fact> lateHere) {
        boolean areSeparateCalls = early.call != null
                && late.call != null
                && early.call.process == early.process
                && late.call.process == late.process;
        String order = lateHere.map(here -> early.told() + " before " + here.told())
                .orElseGet(() -> "%s before %s has got to its next use of %s%s"
                        .formatted(early.told(), late.who, late.name(), late.at()));
        List<Fact> evidence = Stream.concat(Stream.of(early), lateHere.stream()).toList();
        Optional<String> shared = SharedStatics.between(failing, early, late)
                .filter(_ -> areSeparateCalls && Objects.requireNonNull(early.call).target == null);
        if (shared.isPresent()) {
            return new Cause(CauseKind.SHARED_STATIC, shared.get() + " Here " + order + ".", evidence, early);
        }
        return areSeparateCalls
                ? new Cause(
                        CauseKind.NONE,
                        "In this schedule " + order + ". With those two the other way round, the check passes.",
                        evidence,
                        early)
                : new Cause(
                        CauseKind.ORDER_VIOLATION,
                        "An order violation: " + order
                                + ". The other way round the check passes, and nothing fixes which comes first.",
                        evidence,
                        early);
    }

    private static boolean isOrdered(Fact fact) {
        return fact.isAccess()
                || fact.is(
                        Verb.SEND,
                        Verb.RECEIVE,
                        Verb.CLOSE,
                        Verb.ACQUIRE,
                        Verb.ADD,
                        Verb.JOIN,
                        Verb.SIGNAL,
                        Verb.AWAIT);
    }

    /** A receive comes to the same before or after a send or a close. */
    private static boolean conflict(Fact one, Fact other) {
        return one.verb == other.verb
                ? !one.is(Verb.READ, Verb.JOIN, Verb.ADD)
                : one.verb != Verb.RECEIVE && other.verb != Verb.RECEIVE;
    }

    /** Where the runs part, and what the passing one does there instead. */
    Optional<Cause> decidingStep() {
        return firstStep(failing)
                .flatMap(taken -> firstStep(passing)
                        .filter(instead -> !instead.told().equals(taken.told()))
                        .map(instead -> Cause.of(
                                CauseKind.NONE,
                                taken.verb == Verb.MISS
                                        ? "The step marked > decides it: %s, and gives up. The other side was only a moment from being ready, and where it gets there first the check passes."
                                                .formatted(taken.told())
                                        : "The step marked > decides it: %s. If %s at that point instead, the check passes."
                                                .formatted(taken.told(), instead.told()),
                                taken)));
    }

    private Optional<Fact> firstStep(History run) {
        return run.facts().stream()
                .skip(fork)
                .filter(fact -> fact.row == Trace.Kind.STEP && fact.isLearners())
                .findFirst();
    }
}
