package minitest.execution;

import csp.runtime.Op;
import java.util.List;

/**
 * Java lets a wait end for no reason (JLS 17.2.1). Here one wait in each schedule may, as soon as it
 * begins: that is enough to expose an {@code if} in place of a loop, and lets every right loop end.
 */
public final class SpuriousWakeUps {
    private static final List<String> OPTIONS = List.of("wait", "wake spuriously");

    private boolean usedUp;

    private SpuriousWakeUps() {}

    /** Whether the wait on this target, which the running process is about to begin, returns at once. */
    public static boolean strikes(Execution execution, Object target) {
        SpuriousWakeUps budget = execution.attachment(SpuriousWakeUps.class, _ -> new SpuriousWakeUps());
        execution.touch(budget, false);
        if (budget.usedUp || execution.choose(Choice.Kind.SPURIOUS, OPTIONS) == 0) {
            return false;
        }
        execution.touch(budget, true);
        budget.usedUp = true;
        execution.step(Op.WAKE_SPURIOUSLY, target);
        execution.did(Op.WAKE_SPURIOUSLY, target, null);
        return true;
    }
}
