package minitest.worker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import minitest.Minitest.Test;
import minitest.engine.MainMethod;
import minitest.explore.ExploredCheck;
import minitest.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Runs checks for a bare yes or no about a variant of a right answer. All of them get one schedule,
 * then a few, and only then the full search; the first failure ends it, unexplained.
 *
 * @param usualTurns for each check, how often loops went round in a run of the original; null to find that out
 */
public record Screening(@Nullable List<Long> usualTurns) {
    public static final Screening OF_ORIGINAL = new Screening(null);

    private static final int FEW_SCHEDULES = 20;

    /** A variant is taken never to end once it has looped this many times as much as the original, and some. */
    private static final int ENDLESS_FACTOR = 10;

    private static final int SPARE_TURNS = 20_000;

    /** Whether every check passed, and for each the most turns of loops in one run. */
    public record Result(boolean passed, List<Long> loopTurns) {
        public static final Result FAILED = new Result(false, List.of());
    }

    Result run(Class<?> checks, LoopLimit loopLimit, Consumer<String> onCheck) {
        try {
            List<Test> tests = MainMethod.of(checks).orElseThrow().collectTests();
            List<Long> turns = new ArrayList<>(Collections.nCopies(tests.size(), 0L));
            for (int schedules : usualTurns == null
                    ? List.of(1, FEW_SCHEDULES)
                    : List.of(1, FEW_SCHEDULES, Search.USUAL_SCHEDULES)) {
                for (int i = 0; i < tests.size(); i++) {
                    onCheck.accept(tests.get(i).name());
                    loopLimit.set(
                            usualTurns == null || schedules > FEW_SCHEDULES
                                    ? Long.MAX_VALUE
                                    : usualTurns.get(i) * ENDLESS_FACTOR + SPARE_TURNS);
                    if (!passes(tests.get(i), schedules, loopLimit) || loopLimit.wasExceeded()) {
                        return Result.FAILED;
                    }
                    turns.set(i, Math.max(turns.get(i), loopLimit.mostTurns()));
                }
            }
            return new Result(true, turns);
        } catch (Throwable failure) {
            return Result.FAILED;
        } finally {
            loopLimit.remove();
            Thread.interrupted();
        }
    }

    private static boolean passes(Test test, int schedules, LoopLimit loopLimit) throws Exception {
        if (test.check() instanceof ExploredCheck check) {
            return new Search(test.name(), () -> {
                        loopLimit.startRun();
                        ExploredCheck.require(check.body());
                    })
                    .reduced()
                    .passes(schedules);
        }
        return schedules > 1 || test.check().passes();
    }
}
