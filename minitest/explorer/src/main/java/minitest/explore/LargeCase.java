package minitest.explore;

import minitest.Minitest.Check;
import minitest.execution.Execution;
import minitest.execution.Run;
import minitest.search.Exploration;
import minitest.search.Report;
import minitest.search.SingleRun;

/** What {@link Cases#once} returns. */
record LargeCase(String input, Check body) implements ScheduledCheck {
    @Override
    public Report run() {
        ExploredCheck.requireRewritten(body);
        SingleRun usual = new SingleRun(() -> ExploredCheck.require(body), 0);
        Run run = usual.run();
        return run.finding() == null
                ? new Report(new Exploration(null, 1, false, null, null))
                : CaseReport.of(input, usual, run, 1);
    }

    @Override
    public boolean passes() throws Exception {
        return Execution.current() == null ? ExploredCheck.passesIf(run().result()) : new ExploredCheck(body).passes();
    }
}
