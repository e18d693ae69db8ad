package csp.runtime;

import java.util.ArrayList;
import java.util.List;

/** The timed channels of one {@link Wait}. Its process sleeps until the first is due, and fires it. */
final class WaitTimers {
    private final List<Timed> channels = new ArrayList<>(1);

    /** Only the waiter changes this, so that it holds still for a scheduler while the waiter is parked. */
    private volatile long next = Scheduler.FOREVER;

    private volatile boolean outOfDate;

    void add(Timed channel) {
        channels.add(channel);
        next = Math.min(next, channel.due());
    }

    long next() {
        return next;
    }

    void markOutOfDate() {
        outOfDate = true;
    }

    boolean isOutOfDate() {
        return outOfDate;
    }

    void update() {
        outOfDate = false;
        long soonest = Scheduler.FOREVER;
        for (Timed channel : channels) {
            soonest = Math.min(soonest, channel.due());
        }
        next = soonest;
    }

    /** Fires one of those that are due, and says whether there was any. */
    boolean fire(Scheduler scheduler) {
        long now = scheduler.now();
        List<Timed> due = channels.stream().filter(one -> one.due() <= now).toList();
        if (!due.isEmpty()) {
            due.get(due.size() == 1 ? 0 : scheduler.choose(due.size())).fire();
        }
        return !due.isEmpty();
    }
}
