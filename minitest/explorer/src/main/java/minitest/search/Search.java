package minitest.search;

import csp.Body;
import minitest.dpor.SourceSetDpor;
import minitest.execution.Execution;
import minitest.execution.Run;
import minitest.execution.ScheduleSettings.Pace;
import minitest.execution.Strategy;
import minitest.explain.Recording;
import minitest.verdict.Finding;

/**
 * Tries schedules until one fails, there are none left, or enough have passed.
 *
 * <p>The first is the usual one; random and priority schedules then alternate. While the program
 * could still have few enough schedules, a {@link Proof} steers them away from what is already
 * covered. So a small program is searched exhaustively with no separate pass.
 */
public final class Search {
    public static final int USUAL_SCHEDULES = 1_000;

    private final Body program;
    private final String name;
    private final Pace pace;
    private final boolean reduces;
    private final long mostSteps;

    /** The name goes into replay tokens, so that a token finds its check again. */
    public Search(String name, Body program) {
        this(name, program, Pace.EXACT, false, Execution.USUAL_STEPS);
    }

    private Search(String name, Body program, Pace pace, boolean reduces, long mostSteps) {
        this.name = name;
        this.program = program;
        this.pace = pace;
        this.reduces = reduces;
        this.mostSteps = mostSteps;
    }

    /** A search in which any process may be held up past any timeout. */
    public Search slow() {
        return new Search(name, program, Pace.SLOW, reduces, mostSteps);
    }

    /**
     * A search that tries only one of the schedules that come to the same. The program must be rewritten, or
     * share nothing but through the library, for the explorer to know which those are.
     */
    public Search reduced() {
        return new Search(name, program, pace, true, mostSteps);
    }

    /** A search that gives a run a tenth of the usual steps: for code that is known to loop for ever elsewhere. */
    public Search impatient() {
        return new Search(name, program, pace, reduces, Execution.USUAL_STEPS / 10);
    }

    public Exploration explore(int most) {
        return report(most).result();
    }

    /** The same as {@link #explore}, with what explains a failure. */
    public Report report(int most) {
        return SearchThread.onVirtualThread(() -> tryUpTo(most, true));
    }

    /** The verdict of {@link #explore} alone, without the work of shrinking and tracing a failure. */
    public boolean passes(int most) {
        return SearchThread.onVirtualThread(() -> tryUpTo(most, false)).result().passed();
    }

    /** Throws {@link ReplayException} if the token does not fit this program. */
    public Exploration replay(Token token) {
        return report(token).result();
    }

    /** The same as {@link #replay}, with what explains a failure. */
    public Report report(Token token) {
        return SearchThread.onVirtualThread(() -> new Replay(name, program, mostSteps).of(token));
    }

    /** Runs the one schedule that the strategy picks. */
    public Exploration follow(Strategy strategy) {
        return SearchThread.onVirtualThread(() -> Recording.of(program, strategy, Execution.USUAL_STEPS, 0)
                .report(null, 1, null)
                .result());
    }

    private Run run(Strategy strategy) {
        return Execution.run(program, strategy, mostSteps);
    }

    private Report tryUpTo(int most, boolean explains) {
        Proof proof = reduces && pace == Pace.EXACT ? new SourceSetDpor(most) : new ChoiceTree(most);
        Sampler sampler = new Sampler(pace);
        Budget budget = new Budget(most);
        long longestProvable = Long.MAX_VALUE;
        String unfollowed = null;
        while (budget.allowsAnother() && !proof.isComplete()) {
            int number = budget.tried();
            boolean proving = proof.isWithinReach();
            Sample sample = proving ? sampler.plain(number) : sampler.varied(number);
            Run run = run(proving ? proof.steer(sample.strategy()).on(sample.settings()) : sample.strategy());
            budget.spendOn(run);
            sampler.learnFrom(sample, run);
            unfollowed = unfollowed == null ? run.unfollowed() : unfollowed;
            if (run.finding() != null && run.settings().pace() == Pace.SKIPPING) {
                run = run(Token.of(name, run).strategy().on(run.settings().at(Pace.CONFIRMING)));
                budget.spendOnRepeat(run);
            }
            Finding finding = run.finding();
            if (finding != null) {
                return explains
                        ? new Replay(name, program, mostSteps)
                                .of(run, finding, sample.at(run.settings().pace()), budget.tried())
                        : new Report(new Exploration(finding, budget.tried(), false, null, null));
            }
            if (proving) {
                // Runs that keep growing are a poller's, and there is no last one.
                longestProvable = Math.min(longestProvable, 2 * run.length() + 100);
                proof.finish(run.thorough() && !run.drifted() && run.length() <= longestProvable);
            }
        }
        // Whoever asks for one schedule wants to see it.
        Report only = most == 1 && explains
                ? Recording.of(program, sampler.plain(0).strategy(), Execution.USUAL_STEPS, 0)
                        .report(null, 1, null)
                : null;
        boolean exhaustive = proof.isComplete();
        return new Report(
                new Exploration(
                        null,
                        budget.tried(),
                        exhaustive && unfollowed == null,
                        !exhaustive && budget.tried() < most,
                        unfollowed,
                        null,
                        only == null ? null : only.result().trace()),
                only == null ? null : only.explanation());
    }
}
