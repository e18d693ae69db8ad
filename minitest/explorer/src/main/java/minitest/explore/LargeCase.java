package minitest.explore;

import minitest.Minitest.Check;
import minitest.execution.Execution;
import minitest.execution.Run;
import minitest.search.Exploration;
import minitest.search.SingleRun;

/** What {@link Cases#once} returns. */
record LargeCase(String input, Check body) implements ScheduledCheck {
    @Override
    public Exploration run() {
        ExploredCheck.requireRewritten(body);
        SingleRun usual = new SingleRun(() -> ExploredCheck.require(body), 0);
        Run run = usual.run();
        return new Exploration(
                run.finding() == null ? null : CaseReport.withoutSteps(input, usual, run), 1, false, null, null);
    }

    @Override
    public boolean passes() throws Exception {
        return Execution.current() == null ? ExploredCheck.passesIf(run()) : new ExploredCheck(body).passes();
    }
}
