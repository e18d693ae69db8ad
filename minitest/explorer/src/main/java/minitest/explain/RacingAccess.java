package minitest.explain;

import minitest.execution.Action;
import minitest.execution.ProcessState;
import org.jspecify.annotations.Nullable;

/** One of the two accesses of a race. The mark is null unless the run is recorded. */
public record RacingAccess(
        ProcessState process,
        Action.Access access,
        String line,
        @Nullable Mark mark) {}
