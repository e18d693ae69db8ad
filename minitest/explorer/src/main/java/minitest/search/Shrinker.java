package minitest.search;

import csp.Body;
import java.util.ArrayList;
import java.util.List;
import minitest.execution.Choice;
import minitest.execution.Decision;
import minitest.execution.Execution;
import minitest.execution.Run;
import minitest.execution.Strategy;
import minitest.verdict.Finding;
import minitest.verdict.Verdict;

/**
 * Edits a failing schedule for as long as it still fails in the same way and gets easier to read:
 * fewer switches between processes, and fewer steps.
 */
final class Shrinker {
    private static final int MOST_RUNS = 400;
    private static final int SHORT_RUN = 100;
    private static final long MOST_WORK = 500_000;
    private static final long STEPS_THAT_LOOK_ENDLESS = 20_000;

    private final Body program;
    private final Verdict verdict;
    private Run best;
    private int runs;
    private long work;

    Shrinker(Body program, Verdict verdict, Run failing) {
        this.program = program;
        this.verdict = verdict;
        this.best = failing;
    }

    Run shrink() {
        if (neverEnds()) {
            if (departures(best) > 0) {
                cutShort();
            }
            return best;
        }
        departOnce();
        boolean improved = true;
        while (improved) {
            improved = dropSpuriousWakeUp() || cutShort() || mergeTurns();
        }
        return best;
    }

    boolean neverEnds() {
        return verdict == Verdict.NO_PROGRESS || verdict == Verdict.TIMEOUT;
    }

    /** Most bugs need just one departure from the usual way, and no edit of a random schedule may lead there. */
    private void departOnce() {
        if (best.length() > SHORT_RUN || departures(best) == 0) {
            return;
        }
        int index = 0;
        for (Decision usual : run(Strategy.USUAL).decisions()) {
            int at = index;
            for (int option = 0;
                    option < usual.count() && usual.kind() != Choice.Kind.SEED && runs < MOST_RUNS / 3;
                    option++) {
                int other = option;
                if (other != usual.usual()) {
                    attempt(choice -> choice.index() == at && other < choice.count() ? other : choice.usual());
                }
            }
            index += usual.count() > 1 ? 1 : 0;
        }
    }

    /** One that is not needed would be taken for the cause. */
    private boolean dropSpuriousWakeUp() {
        List<Decision> all = best.decisions();
        return all.stream().anyMatch(one -> one.kind() == Choice.Kind.SPURIOUS && one.taken() > 0)
                && attempt(all.stream()
                        .filter(one -> one.kind() != Choice.Kind.SPURIOUS)
                        .toList());
    }

    /** Keeps only the start, and lets the rest go the usual way. */
    private boolean cutShort() {
        List<Decision> all = best.decisions();
        for (int keep = 0; keep < all.size(); keep += 1 + keep / 4) {
            if (attempt(all.subList(0, keep))) {
                return true;
            }
        }
        return false;
    }

    /** Joins one turn of a process to its next, one way or the other, or puts it off altogether. */
    private boolean mergeTurns() {
        List<List<Decision>> turns = turnsOf(best.decisions());
        for (int first = 0; first < turns.size() && !isOutOfBudget(); first++) {
            int process = turns.get(first).getFirst().process();
            int second = first + 1;
            while (second < turns.size() && turns.get(second).getFirst().process() != process) {
                second++;
            }
            boolean improved = second < turns.size()
                    ? attempt(moved(turns, second, first + 1)) || attempt(moved(turns, first, second - 1))
                    : attempt(moved(turns, first, turns.size() - 1));
            if (improved) {
                return true;
            }
        }
        return false;
    }

    private static List<Decision> moved(List<List<Decision>> turns, int from, int to) {
        List<List<Decision>> edited = new ArrayList<>(turns);
        edited.add(to, edited.remove(from));
        return edited.stream().flatMap(List::stream).toList();
    }

    private static List<List<Decision>> turnsOf(List<Decision> decisions) {
        List<List<Decision>> turns = new ArrayList<>();
        for (Decision decision : decisions) {
            if (turns.isEmpty()
                    || (decision.kind() == Choice.Kind.PROCESS
                            && turns.getLast().getFirst().process() != decision.process())) {
                turns.add(new ArrayList<>());
            }
            turns.getLast().add(decision);
        }
        return turns;
    }

    private boolean isOutOfBudget() {
        return runs >= MOST_RUNS || work >= MOST_WORK;
    }

    private Run run(Strategy strategy) {
        long steps = neverEnds()
                ? STEPS_THAT_LOOK_ENDLESS + best.settings().starvation().steps()
                : 2 * best.work() + 1_000;
        Run run = Execution.run(program, strategy.on(best.settings()), steps);
        runs++;
        work += run.work();
        return run;
    }

    private boolean attempt(List<Decision> plan) {
        return attempt(new Plan(plan));
    }

    private boolean attempt(Strategy strategy) {
        if (isOutOfBudget()) {
            return false;
        }
        Run run = run(strategy);
        Finding finding = run.finding();
        if (finding == null || finding.verdict() != verdict || clutter(run) >= clutter(best)) {
            return false;
        }
        best = run;
        return true;
    }

    /**
     * A switch is as hard to follow as three steps. Departures only break ties, for a short token.
     */
    private double clutter(Run run) {
        return neverEnds()
                ? departures(run)
                : 3.0 * turnsOf(run.decisions()).size() + run.length() + departures(run) / 10.0;
    }

    private static int departures(Run run) {
        return (int)
                run.decisions().stream().filter(d -> d.taken() != d.usual()).count();
    }
}
