package minitest.search;

import minitest.execution.Run;

/** How many schedules a search may try. Long programs get fewer; counting work, not time, keeps the number the same. */
final class Budget {
    private static final long WORK_PER_SCHEDULE = 5_000;

    /** Until it has had this many schedules, a program may take several times the work. */
    private static final int FEWEST_SCHEDULES = 25;

    private static final int OVERDRAFT = 5;

    private final int most;
    private final long mostWork;
    private int tried;
    private long work;

    Budget(int most) {
        this.most = most;
        this.mostWork = WORK_PER_SCHEDULE * Math.max(most, Search.USUAL_SCHEDULES);
    }

    int tried() {
        return tried;
    }

    void spendOn(Run run) {
        tried++;
        spendOnRepeat(run);
    }

    void spendOnRepeat(Run run) {
        work += run.work();
    }

    boolean allowsAnother() {
        return tried < most && work < (tried < FEWEST_SCHEDULES ? OVERDRAFT * mostWork : mostWork);
    }
}
