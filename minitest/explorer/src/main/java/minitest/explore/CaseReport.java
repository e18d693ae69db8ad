package minitest.explore;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import minitest.execution.Run;
import minitest.search.SingleRun;
import minitest.trace.Trace;
import minitest.verdict.Finding;
import minitest.verdict.Verdict;

/** The words for a case that failed: its input, and then what went wrong. */
final class CaseReport {
    private static final int MOST_WAITS = 4;

    private CaseReport() {}

    static Finding with(String input, Finding finding) {
        return reworded(finding, "With " + input + ":\n" + finding.summary());
    }

    /** For a run too long to show. Of its trace, only who was left waiting is kept. */
    static Finding withoutSteps(String input, SingleRun schedule, Run failed) {
        Finding finding = requireNonNull(failed.finding());
        if (!List.of(Verdict.DEADLOCK, Verdict.LEAK, Verdict.RACE).contains(finding.verdict())) {
            return with(input, finding);
        }
        Run recorded = schedule.recordAgain(failed);
        Finding named = recorded.finding();
        Trace trace = recorded.trace();
        return with(input, named == null || trace == null ? finding : reworded(named, waits(trace) + named.summary()));
    }

    private static String waits(Trace trace) {
        List<Trace.Step> waits = trace.steps().stream()
                .filter(step -> step.kind() == Trace.Kind.WAIT)
                .toList();
        return waits.stream()
                        .limit(MOST_WAITS)
                        .map(wait -> "  " + wait.process() + " " + wait.action() + "\n")
                        .collect(joining())
                + (waits.size() > MOST_WAITS ? "  ...\n" : "");
    }

    private static Finding reworded(Finding finding, String summary) {
        return new Finding(finding.verdict(), summary, finding.advice(), finding.lines());
    }
}
