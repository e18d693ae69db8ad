package minitest.explore;

import static java.util.Objects.requireNonNull;

import minitest.execution.Run;
import minitest.search.Exploration;
import minitest.search.Report;
import minitest.search.SingleRun;
import minitest.verdict.Finding;
import minitest.verdict.Verdict;

/** The words for a case that failed: its input, and then what went wrong. */
final class CaseReport {
    private CaseReport() {}

    /** Of the run as it was; or as it went the first time, if it did not fail again. */
    static Report of(String input, SingleRun schedule, Run failed, int tried) {
        Report again = requireNonNull(failed.finding()).verdict() == Verdict.NO_PROGRESS
                        || failed.finding().verdict() == Verdict.TIMEOUT
                ? null
                : schedule.report(failed);
        return with(
                input,
                again == null || again.result().passed()
                        ? new Report(new Exploration(failed.finding(), tried, false, null, null))
                        : again,
                tried);
    }

    static Report with(String input, Report report, int tried) {
        return report.retold(summary -> with(input, summary), tried);
    }

    static Finding with(String input, Finding finding) {
        return new Finding(finding.verdict(), with(input, finding.summary()), finding.advice(), finding.lines());
    }

    private static String with(String input, String summary) {
        return input.isEmpty() ? summary : "With " + input + ":\n" + summary;
    }
}
