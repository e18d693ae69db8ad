package minitest.race;

import csp.runtime.Offers;
import java.util.IdentityHashMap;
import java.util.Map;
import minitest.execution.ProcessState;

/**
 * Which moments of which processes are ordered. A step that publishes leaves its process's clock on
 * the channel or lock, and a step that observes picks up all that was left there.
 *
 * <p>One clock for a channel orders a little more than Go's memory model does, but only what the
 * channel's lock really orders. So it can hide a race in one schedule, and never invents one.
 */
public final class HappensBefore {
    private final Map<Object, VectorClock> published = new IdentityHashMap<>();

    public void publish(ProcessState process, Object target) {
        if (target instanceof Offers select) {
            select.offers().forEach(offer -> clockOf(offer.channel()).join(process.vectorClock));
        } else {
            clockOf(target).join(process.vectorClock);
        }
        advance(process);
    }

    public void observe(ProcessState process, Object target) {
        VectorClock clock = published.get(target);
        if (clock != null) {
            process.vectorClock.join(clock);
        }
    }

    /** The same, where the order of the steps on the target is one of several that count as alike. */
    public void observeIncidentally(ProcessState process, Object target) {
        VectorClock clock = published.get(target);
        if (clock != null) {
            process.vectorClock.joinIncidental(clock);
        }
    }

    /** As {@link #order}, for a cancellation, which comes at no definite point in its victim's steps. */
    public void orderIncidentally(ProcessState earlier, ProcessState later) {
        later.vectorClock.joinIncidental(earlier.vectorClock);
        advance(earlier);
    }

    /** All that {@code earlier} has done happens before all that {@code later} goes on to do. */
    public void order(ProcessState earlier, ProcessState later) {
        later.vectorClock.join(earlier.vectorClock);
        advance(earlier);
    }

    public void forward(Object from, Object to) {
        clockOf(to).join(clockOf(from));
    }

    private VectorClock clockOf(Object target) {
        return published.computeIfAbsent(target, _ -> new VectorClock());
    }

    private static void advance(ProcessState process) {
        if (process.slot >= 0) {
            process.vectorClock.tick(process.slot);
        }
    }
}
