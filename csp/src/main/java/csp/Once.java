package csp;

import csp.runtime.CspProcess;
import csp.runtime.Op;
import csp.runtime.Synchronizer;
import csp.runtime.Wait;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs one action, once, however many processes ask. */
public final class Once extends Synchronizer {
    private @Nullable CspProcess runner;
    private boolean finished;

    public Once() {
        super("once", null);
    }

    /** With a name for reports. */
    public Once(String name) {
        super("once", name);
    }

    /**
     * Runs the action if this is the first call. Any other call waits until the first has finished,
     * and then sees all that it did. As in Go, an action that throws counts as having run.
     */
    public void run(Runnable action) {
        enter(Op.ONCE, 0);
        if (inspectQuietly(() -> finished)) {
            return;
        }
        try {
            action.run();
        } finally {
            change(Op.FINISH_ONCE, 0, () -> finished = true);
        }
    }

    @Override
    protected boolean admits(Op op, int amount) {
        return finished || runner == null;
    }

    @Override
    protected void admit(CspProcess who, Op op, int amount) {
        runner = finished ? null : who;
    }

    @Override
    protected List<CspProcess> holders(Wait wait) {
        return runner == null || finished ? List.of() : List.of(runner);
    }
}
