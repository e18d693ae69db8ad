package minitest.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import minitest.execution.ProcessState;
import minitest.explain.Fact.Verb;
import minitest.model.Operation;
import minitest.race.RaceDetector;
import minitest.trace.Trace;
import minitest.trace.Trace.ChoicePoint;
import minitest.trace.Trace.Kind;
import minitest.trace.Trace.Step;
import minitest.verdict.CauseKind;
import org.jspecify.annotations.Nullable;

/** Chooses the facts that are rows of the trace, and among those the few that a report shows first. */
final class Rows {
    private static final int FEW = 9;
    private static final int MOST_KEY_STEPS = 12;

    final List<Fact> facts;
    private final History history;
    private final Cause cause;
    private final Set<Fact> evidence;

    /** A failure's trace also has the calls of the learner's code, and the uses of what processes share. */
    Rows(History history, Cause cause, boolean failed) {
        this.history = history;
        this.cause = cause;
        this.evidence = new LinkedHashSet<>(cause.evidence());
        if (failed && cause.kind() == CauseKind.NONE) {
            evidence.addAll(lastChanges());
        }
        Set<Fact> shared = failed ? sharedAndWritten() : Set.of();
        Set<ProcessState> seen = history.facts().stream()
                .filter(fact -> fact.row != null)
                .map(fact -> fact.process)
                .collect(Collectors.toSet());
        Set<ProcessState> stuck = history.facts().stream()
                .filter(fact -> fact.row == Kind.WAIT)
                .map(fact -> fact.process)
                .collect(Collectors.toSet());
        this.facts = history.facts().stream()
                .filter(fact -> fact.row != null
                        || (failed
                                && switch (fact.verb) {
                                    case READ, WRITE, UPDATE -> evidence.contains(fact) || shared.contains(fact);
                                    case CALL, RETURN ->
                                        evidence.contains(fact)
                                                || (fact.call != null
                                                        && !fact.call.name().equals("main()")
                                                        && (fact.verb == Verb.CALL || !fact.shown.isEmpty()));
                                    // One that never ended has its row at the end.
                                    case BLOCK ->
                                        !(stuck.contains(fact.process)
                                                        && fact.blocking != null
                                                        && fact.blocking.until < 0)
                                                && (evidence.contains(fact) || !seen.contains(fact.process));
                                    default -> evidence.contains(fact);
                                }
                                && !fact.words().isEmpty()))
                .toList();
    }

    /** Where no kind fits: the last things that the learner's own lines did, and any cancel. */
    private List<Fact> lastChanges() {
        return history.facts().reversed().stream()
                .filter(fact -> !fact.isIndirect
                        && !fact.words().isEmpty()
                        && (fact.isLearners() || (fact.verb == Verb.CANCEL && fact.row != null)))
                .filter(fact -> switch (fact.verb) {
                    case COMMAND,
                            START,
                            RELEASE,
                            DONE,
                            WRITE,
                            UPDATE,
                            SEND,
                            RECEIVE,
                            CLOSE,
                            FIND_CLOSED,
                            CANCEL,
                            MISS,
                            SUBMIT,
                            SIGNAL,
                            WAKE,
                            JOIN -> true;
                    case READ -> fact.row != null;

                    case CALL, RETURN ->
                        !fact.name().equals("main()")
                                && !history.isActor(fact.process)
                                && (fact.verb == Verb.CALL || !fact.shown.isEmpty());
                    default -> fact.operation == Operation.START;
                })
                .limit(Math.max(0, FEW - evidence.size()))
                .toList();
    }

    /** Those of the learner's that the key steps are on. */
    Stream<String> keyLines() {
        return keySteps().reversed().stream()
                .map(facts::get)
                .filter(fact -> fact.isLearners() && fact.verb != Verb.CALL)
                .map(fact -> fact.line);
    }

    /** The plain uses of the places that several processes use, and that change once there are several. */
    private Set<Fact> sharedAndWritten() {
        int firstStart =
                history.all(Verb.START).findFirst().map(start -> start.index).orElse(0);
        Map<Object, Map<Object, List<Fact>>> uses = new IdentityHashMap<>();
        history.facts().stream()
                .filter(fact -> fact.isAccess() && fact.row != Kind.STEP && fact.target != null)
                .forEach(fact -> uses.computeIfAbsent(fact.target, _ -> new HashMap<>())
                        .computeIfAbsent(
                                fact.key instanceof RaceDetector.Field field ? field : "", _ -> new ArrayList<>())
                        .add(fact));
        return uses.values().stream()
                .flatMap(places -> places.values().stream())
                .filter(all -> all.stream().anyMatch(use -> use.writes() && use.index > firstStart)
                        && all.stream().anyMatch(use -> use.process != all.getFirst().process))
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }

    Trace toTrace(TraceRecorder recorder) {
        List<Step> steps = facts.stream()
                .map(fact -> fact.row == Kind.GAP
                        ? new Step(Kind.GAP, 0, "", "", "", fact.nanos)
                        : new Step(
                                Objects.requireNonNullElse(fact.row, Kind.STEP),
                                fact.row == Kind.STEP ? fact.move : 0,
                                fact.who,
                                fact.words(),
                                fact.line,
                                fact.nanos,
                                fact.transfer))
                .toList();
        List<ChoicePoint> choices = new ArrayList<>();
        int before = 0;
        for (TraceRecorder.Chosen choice : recorder.choices) {
            Fact after = choice.after();
            if (after != null
                    && (history.facts().get(after.index) != after
                            || (recorder.failure != null
                                    && after == history.facts().getLast()))) {
                break;
            }
            while (after != null && before < facts.size() && facts.get(before).index <= after.index) {
                before++;
            }
            choices.add(new ChoicePoint(before, choice.options(), choice.taken()));
        }
        Set<String> active = steps.stream().map(Step::process).collect(Collectors.toSet());
        Stream<String> all =
                recorder.execution.processes.all().stream().map(process -> recorder.execution.names.of(process.proc));
        return new Trace(all.distinct().filter(active::contains).toList(), steps, List.copyOf(choices));
    }

    /** What went wrong and what the cause speaks of; or all, if there are only a few. */
    List<Integer> keySteps() {
        List<Fact> own = facts.stream()
                .filter(fact -> fact.row != Kind.GAP
                        && (fact.isLearners() || fact.verb != Verb.MISS)
                        && (fact.isLearners() || fact.row != Kind.DEATH))
                .toList();
        Set<Fact> key = new LinkedHashSet<>();
        Stream.ofNullable(cause.deciding()).forEach(key::add);
        own.stream().filter(fact -> fact.row != null && fact.row != Kind.STEP).forEach(key::add);
        key.addAll(evidence);
        if (own.size() <= FEW) {
            own.stream().filter(fact -> !fact.isIndirect).forEach(key::add);
        }
        return key.stream()
                .map(facts::indexOf)
                .filter(index -> index >= 0)
                .limit(MOST_KEY_STEPS)
                .sorted()
                .toList();
    }

    @Nullable
    Integer decidingStep() {
        int index = cause.deciding() == null ? -1 : facts.indexOf(cause.deciding());
        return index < 0 ? null : index;
    }
}
