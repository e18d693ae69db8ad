package minitest.race;

import csp.runtime.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import minitest.execution.Execution;
import org.jspecify.annotations.Nullable;

/**
 * The reads that follow a {@code StampedLock}'s {@code tryOptimisticRead}. They race with the lock's writers by design,
 * so they are judged only once it is known what {@code validate} says. Each is a step, so that they can be torn.
 */
public final class OptimisticReads {
    private @Nullable List<Runnable> reads;

    /** What to do if the process goes on after a failed validation without trying again, and so may use what it read. */
    private @Nullable Runnable ifNotRetried;

    public void begin() {
        settle(true);
        reads = new ArrayList<>();
    }

    public void invalidated(Runnable doubt) {
        ifNotRetried = reads == null || reads.isEmpty() ? null : doubt;
        reads = null;
    }

    /** The process goes on to something else. */
    public void settle(boolean retries) {
        List<Runnable> unchecked = reads;
        reads = null;
        if (unchecked != null) {
            unchecked.forEach(Runnable::run);
        } else if (ifNotRetried != null && !retries) {
            ifNotRetried.run();
        }
        ifNotRetried = null;
    }

    void putOff(Execution execution, Runnable read) {
        Objects.requireNonNull(reads).add(read);
        execution.step(Op.CALL, this);
    }

    boolean areBeingMade() {
        return reads != null;
    }
}
