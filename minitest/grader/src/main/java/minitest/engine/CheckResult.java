package minitest.engine;

import java.util.List;
import minitest.search.Exploration;
import minitest.search.Report;
import minitest.trace.Explanation;
import minitest.trace.Trace;
import minitest.verdict.CauseKind;
import minitest.verdict.Finding;
import minitest.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * How one check came out.
 *
 * @param message empty for a pass
 * @param lines the places to look at, such as "Diner.java:14"
 * @param explored null for a check that was simply run once
 * @param printed the start of what the code wrote to standard output and error, if it failed
 * @param skipped whether an earlier check stopped the grading
 */
public record CheckResult(
        String name,
        Verdict verdict,
        String message,
        List<String> lines,
        @Nullable Explored explored,
        String printed,
        boolean skipped) {

    /** The parts of an {@link Exploration} that only it has. */
    public record Explored(
            int schedules,
            boolean exhaustive,
            boolean cutShort,
            @Nullable String unfollowed,
            String extent,
            @Nullable String replay,
            @Nullable Trace trace,
            @Nullable Explanation explanation,
            String words) {}

    public static final String NOT_RUN = "not run, because an earlier check stopped the grading";

    public static CheckResult passed(String name) {
        return new CheckResult(name, Verdict.PASSED, "", List.of(), null, "", false);
    }

    public static CheckResult notRun(String name) {
        return new CheckResult(name, Verdict.FAILED, NOT_RUN, List.of(), null, "", true);
    }

    public static CheckResult of(String name, Finding finding) {
        return new CheckResult(name, finding.verdict(), finding.message(), finding.lines(), null, "", false);
    }

    public static CheckResult of(String name, Report report) {
        Exploration result = report.result();
        Finding finding = result.finding();
        return new CheckResult(
                name,
                result.verdict(),
                result.explanation(),
                finding == null ? List.of() : finding.lines(),
                new Explored(
                        result.schedules(),
                        result.exhaustive(),
                        result.cutShort(),
                        result.unfollowed(),
                        result.extent(),
                        result.replay(),
                        result.trace(),
                        report.explanation(),
                        finding == null ? "" : finding.message()),
                "",
                false);
    }

    public String words() {
        return explored == null ? message : explored.words();
    }

    public @Nullable Trace trace() {
        return explored == null ? null : explored.trace();
    }

    public @Nullable Explanation explanation() {
        return explored == null ? null : explored.explanation();
    }

    public CauseKind cause() {
        Explanation explanation = explanation();
        return explanation == null ? CauseKind.NONE : explanation.kind();
    }

    public boolean isPass() {
        return verdict == Verdict.PASSED;
    }

    public boolean wasRun() {
        return !skipped;
    }

    public CheckResult withPrinted(String output) {
        return new CheckResult(name, verdict, message, lines, explored, output, skipped);
    }
}
