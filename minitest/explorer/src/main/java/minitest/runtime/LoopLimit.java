package minitest.runtime;

/**
 * Ends a run whose loops have gone round too often, for whoever knows how often is enough. The count
 * is rough where threads run in parallel.
 */
public final class LoopLimit {
    private static boolean fitted;
    private static long limit;
    private static long turns;
    private static long most;

    private LoopLimit() {}

    public static void fit(long mostTurnsInOneRun) {
        fitted = true;
        limit = mostTurnsInOneRun;
        turns = 0;
        most = 0;
    }

    public static void remove() {
        fitted = false;
    }

    public static void startRun() {
        most = mostTurns();
        turns = 0;
    }

    /** In any one run since the fuse was fitted. */
    public static long mostTurns() {
        return Math.max(most, turns);
    }

    public static boolean hasBlown() {
        return mostTurns() > limit;
    }

    static void looped() {
        if (fitted && ++turns > limit) {
            throw new AssertionError("loops went round more than " + limit + " times");
        }
    }
}
