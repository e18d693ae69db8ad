package minitest.model.locks;

import csp.runtime.CspProcess;
import csp.runtime.Op;
import csp.runtime.OwnedLock;
import csp.runtime.WaitSet;
import java.util.IdentityHashMap;
import java.util.Map;
import minitest.execution.Execution;

/** An object's monitor in one schedule, as a lock that the explorer can see. */
public final class Monitor extends OwnedLock {
    private static final int MOST_COMPETING = 16;

    private static final class Known {
        final Map<Object, Monitor> own = new IdentityHashMap<>();
        final Map<Object, Monitor> inside = new IdentityHashMap<>();
    }

    public final WaitSet waiters = new WaitSet(this, this);
    private long takenAt;

    private Monitor() {
        super("monitor", null, true);
    }

    public static Monitor of(Execution execution, Object subject) {
        return find(known(execution).own, execution, subject);
    }

    /** A concurrent collection's private lock, which {@code synchronized} on the collection does not take. */
    public static Monitor inside(Execution execution, Object collection) {
        return find(known(execution).inside, execution, collection);
    }

    /**
     * Returns once no other process is inside the collection. A call takes no steps, so the caller can
     * make it before whoever is next in line has run.
     */
    public static void awaitFreeInside(Execution execution, Object collection) {
        Monitor monitor = inside(execution, collection);
        monitor.seize();
        execution.synchronizeWith(monitor);
        monitor.letGo();
    }

    private static Known known(Execution execution) {
        return execution.attachment(Known.class, _ -> new Known());
    }

    private static Monitor find(Map<Object, Monitor> monitors, Execution execution, Object subject) {
        Monitor monitor = monitors.get(subject);
        if (monitor == null) {
            monitor = new Monitor();
            monitors.put(subject, monitor);
            execution.nameAfter(monitor, subject);
        }
        return monitor;
    }

    /**
     * Java promises no order. But while the clock stands still, every order of arrival is a schedule
     * already, so the waiters need to compete only if time has passed with the monitor held. A long
     * queue is served in order until it is short, since waking all of it each time takes quadratically many steps.
     */
    @Override
    protected boolean handsOver() {
        return CspProcess.current().scheduler().now() == takenAt || hasMoreWaitersThan(MOST_COMPETING);
    }

    public void lock() {
        enter(Op.LOCK, 1, false);
        if (holdCount() == 1) {
            noteTime();
        }
    }

    /** The caller has just taken it, or taken it back. */
    public void noteTime() {
        takenAt = CspProcess.current().scheduler().now();
    }

    public void unlock() {
        release();
    }

    public boolean isMine() {
        return holdCount() > 0;
    }

    /** Locks it, as part of a step that has been taken already if it is free. */
    public void seize() {
        CspProcess.current().scheduler().touch(this, true);
        if (!takeQuietly()) {
            lock();
        } else if (holdCount() == 1) {
            noteTime();
        }
    }

    public void letGo() {
        CspProcess.current().scheduler().touch(this, true);
        releaseQuietly();
    }
}
