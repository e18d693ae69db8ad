package minitest.execution;

import csp.runtime.Wait;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch in which processes seem only to mark time until a sleeper wakes. On the exact clock it
 * takes thousands of steps, which teach the search nothing after the first few.
 */
final class BusyWait {
    private static final int STEPS_WITHOUT_HANDOVER = 48;
    private static final int STEPS_OF_ANY_KIND = 600;
    private static final int MOVES_EACH = 8;
    private static final int LOOK_EVERY = 16;

    private final boolean isLookedFor;
    private @Nullable Wait awaited;
    private long steps;
    private long quietSince;

    BusyWait(boolean isLookedFor) {
        this.isLookedFor = isLookedFor;
    }

    /** Counts a step. Returns the sleeper that all are waiting for, if a busy wait begins here. */
    @Nullable
    ProcessState begins(List<ProcessState> ready, Collection<ProcessState> timers) {
        if (!isLookedFor || isUnderWay() || ++steps % LOOK_EVERY != 0) {
            return null;
        }
        long asleepSince = steps - (isQuiet(ready) ? STEPS_WITHOUT_HANDOVER : STEPS_OF_ANY_KIND);
        for (ProcessState sleeper : timers) {
            if (sleeper.parkedAt <= asleepSince) {
                awaited = sleeper.parkedIn;
                return sleeper;
            }
        }
        return null;
    }

    boolean isUnderWay() {
        return awaited != null;
    }

    void parked(ProcessState process) {
        process.parkedAt = steps;
    }

    /** The process's wait is over, or its time is up. */
    void roused(ProcessState process) {
        if (awaited != null && awaited == process.parkedIn) {
            awaited = null;
            sawHandover();
        }
    }

    void moved(ProcessState process) {
        if (!isUnderWay()) {
            process.quietMoves = process.quietSince == quietSince ? process.quietMoves + 1 : 1;
            process.quietSince = quietSince;
        }
    }

    void sawHandover() {
        quietSince = steps;
    }

    private boolean isQuiet(List<ProcessState> ready) {
        return steps - quietSince >= STEPS_WITHOUT_HANDOVER
                && ready.stream()
                        .allMatch(process -> process.quietSince == quietSince && process.quietMoves >= MOVES_EACH);
    }
}
