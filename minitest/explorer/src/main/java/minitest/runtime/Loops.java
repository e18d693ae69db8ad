package minitest.runtime;

import minitest.execution.Execution;
import minitest.execution.Supervision;

/** Called each time a loop goes round. */
public final class Loops {
    private Loops() {}

    public static void looped() {
        Execution execution = Execution.current();
        if (execution == null) {
            Supervision.current().looped();
        } else {
            execution.looped();
        }
    }
}
