package minitest.worker;

/**
 * Ends a run whose loops have gone round too often, for whoever knows how often is enough. The count
 * is rough where threads run in parallel.
 */
final class LoopLimit {
    private boolean isSet;
    private long limit;
    private long turns;
    private long most;

    void set(long mostTurnsInOneRun) {
        isSet = true;
        limit = mostTurnsInOneRun;
        turns = 0;
        most = 0;
    }

    void remove() {
        isSet = false;
    }

    void startRun() {
        most = mostTurns();
        turns = 0;
    }

    /** In any one run since the limit was set. */
    long mostTurns() {
        return Math.max(most, turns);
    }

    boolean wasExceeded() {
        return mostTurns() > limit;
    }

    void looped() {
        if (isSet && ++turns > limit) {
            throw new AssertionError("loops went round more than " + limit + " times");
        }
    }
}
