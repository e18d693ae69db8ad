package minitest.race;

import csp.runtime.Offers;
import java.util.IdentityHashMap;
import java.util.Map;
import minitest.dpor.Commutativity;
import minitest.dpor.Touch;
import minitest.execution.Execution;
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
    private final Execution execution;

    public HappensBefore(Execution execution) {
        this.execution = execution;
    }

    /** Orders the running process as a volatile read of this would, but takes no step. */
    public void acquire(Object thing) {
        touch(thing, Touch.READ);
        observe(execution.running(), thing);
    }

    /** Orders the running process as a volatile write to this would, but takes no step. */
    public void release(Object thing) {
        touch(thing, Touch.WRITE);
        publish(execution.running(), thing);
    }

    /** Orders the running process as if it had locked and unlocked this, but takes no step. */
    public void synchronizeWith(Object lock) {
        acquire(lock);
        release(lock);
    }

    /** The running process uses something that others may, in a way that is no step and orders nothing. */
    public void touch(Object thing, Touch how) {
        if (execution.eventRecorder != null && !execution.isOver()) {
            execution.eventRecorder.touch(thing, how);
        }
    }

    /** The running process can see more of the order of others' steps than touches can say. */
    public void seesEveryOrder() {
        if (execution.eventRecorder != null) {
            execution.eventRecorder.need(Commutativity.Level.UNREDUCED);
        }
    }

    /** Before a call that orders nothing. The result makes the running process forget all that it has learnt since. */
    public Runnable rememberKnowledge() {
        ProcessState process = execution.running();
        VectorClock before = new VectorClock();
        before.join(process.vectorClock);
        return () -> process.vectorClock.revertTo(before, process.slot);
    }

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

    /** Whoever acquires the second thing learns all that has been released on the first so far. */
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
