package csp;

import csp.runtime.CspProcess;
import java.util.function.Consumer;

/** One execution of {@link Csp#loop}. */
final class Loop {
    private final CspProcess owner = CspProcess.current();
    private boolean stopped;

    void repeat(Consumer<Runnable> round) {
        Runnable stop = this::stop;
        while (!stopped) {
            round.accept(stop);
        }
    }

    private void stop() {
        if (CspProcess.current() != owner) {
            throw new IllegalStateException(
                    "only the process that runs a loop can stop it; from another, close a channel that the loop selects on");
        }
        stopped = true;
    }
}
