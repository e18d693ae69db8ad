package csp.runtime;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Guards a little of the library's own state. Using it is one step, which cannot block or be
 * cancelled, so it works in {@code finally} blocks. What runs under it must take no step itself.
 * Traces leave it out.
 */
public final class Guard {
    public <T extends @Nullable Object> T call(Supplier<T> action) {
        Scheduler scheduler = CspProcess.current().scheduler();
        scheduler.step(Op.UPDATE, this);
        try {
            synchronized (this) {
                return action.get();
            }
        } finally {
            scheduler.did(Op.UPDATE, this, null);
        }
    }

    public void run(Runnable action) {
        call(() -> {
            action.run();
            return true;
        });
    }
}
