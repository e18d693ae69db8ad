package csp;

import csp.runtime.CspProcess;
import csp.runtime.Op;
import csp.runtime.Synchronizer;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of permits, granted in order of asking: a large request is not starved by small
 * ones. Any process may release a permit, not only the one that acquired it.
 */
public final class Semaphore extends Synchronizer {
    private final int total;
    private int free;

    public Semaphore(int permits) {
        this(null, permits);
    }

    /** With a name for reports. */
    public Semaphore(@Nullable String name, int permits) {
        super("semaphore", name);
        if (permits < 1) {
            throw new IllegalArgumentException("a semaphore needs at least one permit, not " + permits);
        }
        total = permits;
        free = permits;
    }

    public void acquire() {
        acquire(1);
    }

    /** Waits until it can take this many at once. */
    public void acquire(int permits) {
        enter(Op.ACQUIRE, checked(permits));
    }

    /** Waits until every permit is back, and takes them all. */
    public void acquireAll() {
        acquire(total);
    }

    public boolean tryAcquire() {
        return tryAcquire(1);
    }

    /** Takes this many only if that needs no waiting, and says whether it did. */
    public boolean tryAcquire(int permits) {
        return tryEnter(Op.ACQUIRE, checked(permits));
    }

    public void release() {
        release(1);
    }

    /** Throws {@link IllegalStateException} if fewer than this many are out. */
    public void release(int permits) {
        change(Op.RELEASE, checked(permits), () -> {
            if (permits > total - free) {
                throw new IllegalStateException(this + " got back more permits than were acquired");
            }
            free += permits;
        });
    }

    /** Undoes {@link #acquireAll}. */
    public void releaseAll() {
        release(total);
    }

    /** How many permits are free. It may have changed by the time you look. */
    public int available() {
        return inspect(() -> free);
    }

    @Override
    protected boolean admits(Op op, int amount) {
        return amount <= free;
    }

    @Override
    protected void admit(CspProcess who, Op op, int amount) {
        free -= amount;
    }

    private int checked(int permits) {
        if (permits < 1 || permits > total) {
            throw new IllegalArgumentException(
                    "%s has %d permits, so %d cannot be meant".formatted(this, total, permits));
        }
        return permits;
    }
}
