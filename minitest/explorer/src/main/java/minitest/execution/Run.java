package minitest.execution;

import java.util.List;
import minitest.verdict.Finding;
import org.jspecify.annotations.Nullable;

/**
 * One finished schedule.
 *
 * @param finding null if nothing went wrong
 * @param length how many steps it took
 * @param work a measure of the computing it cost, the same on every machine
 * @param thorough false if it was too long for every choice to be offered or every access compared
 * @param unfollowed the first thing that mattered to it and that the model does not follow
 * @param drifted whether the clock moved on because processes were polling
 */
public record Run(
        @Nullable Finding finding,
        List<Decision> decisions,
        long length,
        long work,
        boolean thorough,
        @Nullable String unfollowed,
        boolean drifted,
        ScheduleSettings settings,
        Fingerprint fingerprint) {

    public Run with(Finding other) {
        return new Run(other, decisions, length, work, thorough, unfollowed, drifted, settings, fingerprint);
    }
}
