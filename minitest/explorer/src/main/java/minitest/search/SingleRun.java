package minitest.search;

import csp.Body;
import java.util.SplittableRandom;
import minitest.execution.Execution;
import minitest.execution.Run;
import minitest.execution.Strategy;
import minitest.explain.Recording;

/** One schedule of a program, known by a number: 0 is the usual one, and the others are random. */
public record SingleRun(Body program, int schedule) {
    public Run run() {
        return run(Execution.USUAL_STEPS);
    }

    /** Gives up on it after so many steps. */
    public Run run(long steps) {
        return SearchThread.onVirtualThread(() -> Execution.run(program, strategy(), steps));
    }

    /** Repeats a run, for the names, the lines and the cause that only a recording finds. */
    public Report report(Run earlier) {
        return SearchThread.onVirtualThread(() -> {
            Recording passing = NearestPass.to(earlier, program);
            return Recording.of(program, strategy(), Execution.USUAL_STEPS, earlier.length())
                    .report(passing, 1, null);
        });
    }

    private Strategy strategy() {
        SplittableRandom random = new SplittableRandom(schedule);
        return schedule == 0 ? Strategy.USUAL : choice -> random.nextInt(choice.count());
    }
}
