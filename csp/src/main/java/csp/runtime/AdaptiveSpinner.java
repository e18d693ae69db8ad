package csp.runtime;

import java.util.concurrent.locks.LockSupport;

/**
 * Decides whether one process should spin for a moment before it parks. That pays well while its
 * partner is running on another processor, and is pure waste while there is other work to do. So a
 * process spins for as long as that works, and tries again ever more rarely when it does not.
 */
final class AdaptiveSpinner {
    private static final boolean HAS_PROCESSORS = Runtime.getRuntime().availableProcessors() > 1;
    private static final int SPINS = 2_048;
    private static final int SHORTEST_REST = 128;
    private static final int LONGEST_REST = 4_096;
    private static final int MOST_CREDIT = 32;
    private static final long NANOS_A_VALUE = 25;
    private static final int MOST_SLACK = 128;
    private static final int YIELDS_BETWEEN_PAUSES = 512;
    private static final long PAUSE_NANOS = 1_000_000;

    private int rest = SHORTEST_REST;
    private int parksLeft = SHORTEST_REST;

    /** Successes, against which a few failures can be set. */
    private int credit;

    private int yields;

    /** Virtual threads that yield to each other can starve the rest, so now and then this parks briefly. */
    @SuppressWarnings("ThreadPriorityCheck")
    void giveWay() {
        if (++yields % YIELDS_BETWEEN_PAUSES == 0) {
            LockSupport.parkNanos(PAUSE_NANOS);
        } else {
            Thread.yield();
        }
    }

    /** Says whether the wait has ended. */
    boolean spinUntilEnded(Wait wait, int slack) {
        if (parksLeft > 0 || !HAS_PROCESSORS) {
            parksLeft = Math.max(0, parksLeft - 1);
            return false;
        }
        for (int spins = 0; spins < SPINS; spins++) {
            if (!wait.isOpen()) {
                credit = Math.min(MOST_CREDIT, credit + 1);
                rest = SHORTEST_REST;
                hangBack(slack);
                return true;
            }
            Thread.onSpinWait();
        }
        credit = Math.max(0, credit - 2);
        if (credit == 0) {
            parksLeft = rest;
            rest = Math.min(LONGEST_REST, 2 * rest);
        }
        return false;
    }

    /**
     * Lets the partner work through the buffer undisturbed. Following close behind it would move the
     * channel from one processor's cache to the other's for every value, and not once for a bufferful.
     */
    private static void hangBack(int slack) {
        long end = System.nanoTime() + NANOS_A_VALUE * Math.min(slack, MOST_SLACK);
        do {
            Thread.onSpinWait();
        } while (slack > 0 && System.nanoTime() - end < 0);
    }
}
