package minitest.search;

import java.util.Locale;
import minitest.trace.Trace;
import minitest.trace.TraceTable;
import minitest.verdict.Finding;
import minitest.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What came of exploring a program.
 *
 * @param finding null if every schedule that was tried passed
 * @param schedules how many were tried, a failing one included
 * @param exhaustive whether they all passed and the program has no others
 * @param cutShort whether they were so long that fewer were tried than were asked for
 * @param unfollowed something that processes share and the model does not follow, and where. Then it is not exhaustive
 * @param replay the token that repeats the failure
 * @param trace the failing schedule, shrunk; or the one that was replayed
 */
public record Exploration(
        @Nullable Finding finding,
        int schedules,
        boolean exhaustive,
        boolean cutShort,
        @Nullable String unfollowed,
        @Nullable String replay,
        @Nullable Trace trace) {

    public Exploration(
            @Nullable Finding finding,
            int schedules,
            boolean exhaustive,
            @Nullable String replay,
            @Nullable Trace trace) {
        this(finding, schedules, exhaustive, false, null, replay, trace);
    }

    public Verdict verdict() {
        return finding == null ? Verdict.PASSED : finding.verdict();
    }

    public boolean passed() {
        return finding == null;
    }

    /** For example "all 12 schedules", "sample of 1,000 schedules" or "schedule 7". */
    public String extent() {
        String count = String.format(Locale.ROOT, "%,d", schedules);
        if (finding != null) {
            return "schedule " + count;
        }
        if (cutShort) {
            return "cut short after " + (schedules == 1 ? "one schedule" : count + " schedules");
        }
        if (schedules == 1) {
            return exhaustive ? "its only schedule" : "one schedule only";
        }
        return (exhaustive ? "all " : "sample of ") + count + " schedules";
    }

    public String explanation() {
        String words = finding == null ? "" : finding.message();
        String table = trace == null ? "" : TraceTable.of(trace);
        return table.isEmpty() || words.isEmpty() ? words + table : words + "\n\n" + table;
    }
}
