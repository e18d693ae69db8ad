package minitest.model.atomics;

import csp.runtime.CspProcess;
import java.util.List;
import java.util.Map;
import minitest.model.call.Invocation;

/** A weak compare-and-set may fail for no reason. Each process has few such failures, so that a loop around one ends. */
public final class SpuriousFailures {
    private static final int MOST_EACH = 2;

    private SpuriousFailures() {}

    public static boolean strikes(Invocation call) {
        Map<CspProcess, Integer> had = call.execution().model.spuriousFailures;
        if (had.getOrDefault(CspProcess.current(), 0) == MOST_EACH) {
            call.notFollowed();
            return false;
        }
        boolean fails = call.execution().chooser.choose(List.of("compare and set", "fail spuriously")) == 1;
        had.merge(CspProcess.current(), fails ? 1 : 0, Integer::sum);
        return fails;
    }
}
