package minitest.search;

import csp.Body;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import minitest.execution.Choice;
import minitest.execution.Decision;
import minitest.execution.Execution;
import minitest.execution.Run;
import minitest.execution.Strategy;
import minitest.explain.Recording;
import minitest.verdict.Finding;
import minitest.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** Looks for the schedule that passes and is most like a failing one: the same up to as late a choice as can be. */
final class NearestPass {
    private static final int MOST_RUNS = 100;
    private static final long MOST_WORK = 100_000;
    private static final long LONGEST_RUN = 2_000;
    private static final Set<Verdict> WORTH_IT =
            Set.of(Verdict.FAILED, Verdict.CRASHED, Verdict.DEADLOCK, Verdict.LEAK);

    private NearestPass() {}

    /** Null if none was found. */
    static @Nullable Recording to(Run failing, Body program) {
        Finding finding = failing.finding();
        if (finding == null || !WORTH_IT.contains(finding.verdict()) || failing.length() > LONGEST_RUN) {
            return null;
        }
        long steps = 2 * failing.work() + 1_000;
        long work = 0;
        for (Strategy strategy : neighbours(
                failing.decisions().stream().filter(one -> one.count() > 1).toList())) {
            Run run = Execution.run(program, strategy.on(failing.settings()), steps);
            if (run.finding() == null) {
                return Recording.of(program, strategy.on(failing.settings()), steps, run.length());
            }
            work += run.work();
            if (work > MOST_WORK) {
                break;
            }
        }
        return null;
    }

    /** The latest departures first, and lastly the usual schedule. */
    private static List<Strategy> neighbours(List<Decision> decisions) {
        List<Strategy> all = new ArrayList<>();
        for (int index = decisions.size() - 1; index >= 0 && all.size() < MOST_RUNS; index--) {
            Decision decision = decisions.get(index);
            for (int option = 0;
                    option < decision.count() && decision.kind() != Choice.Kind.SEED && all.size() < MOST_RUNS;
                    option++) {
                if (option != decision.taken()) {
                    all.add(departing(decisions.subList(0, index), option));
                }
            }
        }
        all.add(Strategy.USUAL);
        return all;
    }

    private static Strategy departing(List<Decision> same, int option) {
        return choice -> {
            int wanted = choice.index() < same.size()
                    ? same.get(choice.index()).taken()
                    : choice.index() == same.size() ? option : choice.usual();
            return wanted < choice.count() ? wanted : choice.usual();
        };
    }
}
