package minitest.explain;

import csp.Body;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import minitest.execution.Execution;
import minitest.execution.Run;
import minitest.execution.Strategy;
import minitest.execution.Supervision;
import minitest.search.Exploration;
import minitest.search.Report;
import minitest.trace.Explanation;
import minitest.verdict.CauseKind;
import minitest.verdict.Finding;
import minitest.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** A run that was recorded, from which its report is written. */
public final class Recording {
    private static final int MOST_LINES = 5;

    public final Run run;
    private final TraceRecorder recorder;
    private final History history;

    private Recording(Run run, TraceRecorder recorder) {
        this.run = run;
        this.recorder = recorder;
        this.history = recorder.facts.history();
    }

    /** Runs the program once. To catch the end of a long run, it must know the length to expect. */
    public static Recording of(Body program, Strategy strategy, long steps, long expectedLength) {
        List<TraceRecorder> made = new ArrayList<>();
        Run run = Execution.run(program, strategy, steps, execution -> {
            made.add(new TraceRecorder(execution, expectedLength));
            return made.getFirst();
        });
        return new Recording(run, made.getFirst());
    }

    /**
     * With the cause of its failure, if it failed.
     *
     * @param passing the nearest schedule that passes, if one is known
     */
    public Report report(@Nullable Recording passing, int schedules, @Nullable String token) {
        Finding found = run.finding();
        Cause cause = found == null ? Cause.NONE : diagnose(found.verdict(), passing);
        Rows rows = new Rows(history, cause, found != null);
        Explanation explanation = new Explanation(
                cause.kind(),
                rows.keySteps(),
                rows.decidingStep(),
                Supervision.current().keepsStates() ? Snapshots.of(history, rows.facts) : null);
        return new Report(
                new Exploration(
                        found == null ? null : with(found, cause, rows),
                        schedules,
                        false,
                        false,
                        run.unfollowed(),
                        token,
                        rows.toTrace(recorder)),
                explanation);
    }

    private Cause diagnose(Verdict verdict, @Nullable Recording passing) {
        try {
            return new Diagnoser(recorder, history, passing == null ? null : passing.history).of(verdict);
        } catch (RuntimeException ours) {
            // The verdict stands, and our own fault must not be reported as the learner's crash.
            return Cause.facts(
                    CauseKind.NONE,
                    "minitest failed to work out the cause, with "
                            + ours.getClass().getSimpleName() + ". That is no fault of your code.",
                    Stream.empty());
        }
    }

    private static Finding with(Finding found, Cause cause, Rows rows) {
        Stream<String> evidence = Stream.concat(Stream.ofNullable(cause.deciding()), cause.evidence().stream())
                .filter(Fact::isLearners)
                .map(fact -> fact.line);
        Stream<String> cited = Stream.concat(
                        evidence, cause.kind() == CauseKind.NONE ? rows.keyLines() : Stream.empty())
                .distinct()
                .limit(MOST_LINES);
        String advice = Stream.of(
                        cause.text(),
                        cause.text().isEmpty() || cause.kind().section().isEmpty() ? found.advice() : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
        return Finding.of(
                found.verdict(),
                found.summary(),
                advice,
                Stream.concat(found.lines().stream(), cited).toArray(String[]::new));
    }
}
