package minitest.race;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The reads that follow a {@code StampedLock}'s {@code tryOptimisticRead}. They race by design, and
 * that is no fault so long as {@code validate} comes next. So they are judged only if it does not.
 */
public final class OptimisticReads {
    private @Nullable List<Runnable> reads;

    public void begin() {
        settle();
        reads = new ArrayList<>();
    }

    public void forgive() {
        reads = null;
    }

    /** The process goes on without having validated. */
    public void settle() {
        List<Runnable> unchecked = reads;
        if (unchecked != null) {
            reads = null;
            unchecked.forEach(Runnable::run);
        }
    }

    boolean areBeingMade() {
        return reads != null;
    }

    void putOff(Runnable read) {
        Objects.requireNonNull(reads).add(read);
    }
}
