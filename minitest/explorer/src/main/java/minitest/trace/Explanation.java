package minitest.trace;

import java.util.List;
import minitest.verdict.CauseKind;
import org.jspecify.annotations.Nullable;

/**
 * What a report knows beside its trace and its words. Steps are indexes into the trace's.
 *
 * @param keySteps those that matter to the cause
 * @param decidingStep null if no one step does
 * @param states one for each step; null unless they were asked for
 */
public record Explanation(
        CauseKind kind,
        List<Integer> keySteps,
        @Nullable Integer decidingStep,
        @Nullable List<Snapshot> states) {}
