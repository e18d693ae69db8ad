package minitest.runtime;

import minitest.execution.Execution;

/** Called before each print. That is no step, but it shows in which order processes ran. */
public final class Printing {
    private Printing() {}

    public static void prints() {
        Execution execution = Execution.current();
        if (execution != null) {
            execution.touch(Printing.class, true);
        }
    }
}
