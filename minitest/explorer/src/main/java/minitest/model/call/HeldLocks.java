package minitest.model.call;

import java.util.ArrayList;
import java.util.List;
import minitest.execution.EnclosingCall;
import minitest.model.locks.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * The locks of the model that one call into the JDK holds until it ends.
 *
 * <p>The JDK may call the program back while it holds a real lock, and a process that came to that lock would block out
 * of the explorer's sight. So the model holds its own lock for as long, where it knows which. Where it does not, the
 * process is pinned: it keeps its turn until it has to wait.
 */
final class HeldLocks implements EnclosingCall {
    private final Invocation call;
    private final List<Monitor> held = new ArrayList<>(0);

    /** The monitors of arguments, which the JDK takes and gives back in mid-call. */
    private final List<Object> takenOnTheWay = new ArrayList<>(0);

    private boolean holdsHiddenLock;
    private boolean seesAll;
    private @Nullable Access receiver;
    private @Nullable Monitor monitor;

    HeldLocks(Invocation call) {
        this.call = call;
    }

    /** The call has entered its receiver. Unless it is about one key, a callback may be shown whatever others put there. */
    void add(Access entered, boolean seesAll) {
        receiver = entered;
        this.seesAll = seesAll;
    }

    void lock(Monitor lock) {
        lock.lockQuietly();
        held.add(lock);
    }

    /** For a call that is no step otherwise, such as a print. */
    void lockMonitor(Object subject, boolean callsBack) {
        monitor = Monitor.of(call.execution(), subject);
        if (callsBack) {
            monitor.noteContention();
        }
        monitor.approach(call.method(), call.line());
        lock(monitor);
    }

    void mayTake(List<Object> monitors) {
        takenOnTheWay.addAll(monitors);
    }

    void mayTakeHiddenLock() {
        holdsHiddenLock = true;
    }

    @Override
    public boolean pins() {
        boolean pins = holdsHiddenLock || !takenOnTheWay.isEmpty();
        if (pins) {
            call.notFollowed();
        }
        return pins;
    }

    @Override
    public void givesUpTurn() {
        for (Object subject : takenOnTheWay) {
            Monitor modelled = Monitor.of(call.execution(), subject);
            if (Thread.holdsLock(subject) && modelled.isFree()) {
                lock(modelled);
            }
        }
        if (monitor != null) {
            monitor.noteContention();
        }
    }

    @Override
    public void tookStep() {
        if (seesAll && receiver != null && receiver.isConcurrent()) {
            call.execution().happensBefore.acquire(receiver.view().root());
        }
    }

    void release() {
        held.forEach(Monitor::unlockQuietly);
        if (receiver != null) {
            receiver.leave();
        }
    }
}
