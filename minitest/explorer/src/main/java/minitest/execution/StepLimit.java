package minitest.execution;

/**
 * How long a run may go on before it counts as never ending. It is counted in steps, not seconds,
 * so the verdict does not depend on the machine.
 */
final class StepLimit {

    /** A loop that takes no step is made to take one after this many turns. */
    static final int LOOP_TURNS = 10_000;

    private static final int COST_OF_LOOP_STEP = 50;
    private static final int COST_OF_PROCESS = 10;
    private static final int MOST_EXTENSIONS = 20;

    private final long base;
    private long limit;
    private long spent;
    private long spentOnLooping;

    StepLimit(long base) {
        this.base = base;
        this.limit = base;
    }

    long spent() {
        return spent;
    }

    void spendOnStep() {
        spent++;
    }

    void spendOnProcess() {
        spent += COST_OF_PROCESS;
    }

    void spendOnLooping() {
        spent += COST_OF_LOOP_STEP;
        spentOnLooping += COST_OF_LOOP_STEP;
    }

    boolean wentOnLooping() {
        return spentOnLooping > spent * 9 / 10;
    }

    boolean isLongIdle(ProcessState process) {
        return process.lastActive < spent - base / 2;
    }

    /**
     * A process that polls every millisecond for one that sleeps an hour is slow, not stuck. So the
     * limit stretches to a long sleeper's deadline, if at the pace so far that is within reach.
     */
    boolean isUsedUp(RunQueue runQueue, VirtualClock clock) {
        if (spent < limit) {
            return false;
        }
        for (ProcessState sleeper : runQueue.timers) {
            if (isLongIdle(sleeper)) {
                double atDeadline =
                        (double) spent * (RunQueue.deadlineOf(sleeper) - VirtualClock.START) / clock.elapsed();
                if (atDeadline < (double) MOST_EXTENSIONS * base) {
                    limit = (long) atDeadline + base;
                    return false;
                }
            }
        }
        return true;
    }
}
