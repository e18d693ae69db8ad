package minitest.model.locks;

import csp.runtime.Op;
import csp.runtime.OwnedLock;
import csp.runtime.Wait;
import csp.runtime.WaitSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import minitest.execution.Execution;
import minitest.execution.SpuriousWakeUps;
import minitest.model.call.ClassInfo;
import minitest.model.threads.JavaThread;
import minitest.model.threads.ModelThread;

/**
 * An object's monitor in one schedule, as a lock that the explorer can see. The program's {@code synchronized} takes it
 * in a step. The JDK's code takes it quietly: in a step that has been taken already, unless it has to wait.
 */
public final class Monitor extends OwnedLock implements SpuriousWakeUps.Source {
    private static final int MOST_COMPETING = 16;

    public final WaitSet waiters = new WaitSet(this, this);

    /** The threads that wait on it from within the JDK's code, as {@code join} does. */
    public final List<JavaThread> waitersInJdk = new ArrayList<>(0);

    private final Execution execution;

    /** Whether the JDK takes it in calls that are no steps, such as a print or a thread's end. */
    private final boolean isTakenWithoutStep;

    private boolean contended;
    private long takenAt;

    private Monitor(Execution execution, Object subject) {
        super("monitor", null, true);
        this.execution = execution;
        this.isTakenWithoutStep = ClassInfo.of(subject).contract().takesMonitor();
        if (execution.isRecorded()) {
            execution.names.alias(
                    this,
                    switch (subject) {
                        case ModelThread thread -> ModelThread.nameOf(thread, execution);
                        case Class<?> type -> type.getSimpleName();
                        default -> execution.names.of(subject);
                    });
        }
    }

    public static Monitor of(Execution execution, Object subject) {
        return find(execution.model.monitors, execution, subject);
    }

    /** A concurrent collection's private lock, which {@code synchronized} on the collection does not take. */
    public static Monitor inside(Execution execution, Object collection) {
        return find(execution.model.innerMonitors, execution, collection);
    }

    private static Monitor find(Map<Object, Monitor> monitors, Execution execution, Object subject) {
        Monitor monitor = monitors.get(subject);
        if (monitor == null) {
            monitor = new Monitor(execution, subject);
            monitors.put(subject, monitor);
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
        return execution.now() == takenAt || hasMoreWaitersThan(MOST_COMPETING);
    }

    @Override
    public boolean mayWakeSpuriously(Wait wait) {
        return wait.op() == Op.AWAIT_SIGNAL;
    }

    public void lock() {
        noteContention();
        enter(Op.LOCK, 1, false);
        noteTime();
    }

    public void unlock() {
        release();
    }

    /** The caller has just taken it, or taken it back. */
    public void noteTime() {
        takenAt = holdCount() == 1 ? execution.now() : takenAt;
    }

    public boolean isMine() {
        return holdCount() > 0;
    }

    public boolean isFree() {
        return !isHeld();
    }

    public void lockQuietly() {
        execution.touch(this, true);
        if (takeQuietly()) {
            noteTime();
        } else {
            lock();
        }
    }

    public void unlockQuietly() {
        execution.touch(this, true);
        releaseQuietly();
    }

    /** Returns once nobody else holds it, and says whether that took a wait. */
    public boolean passThrough() {
        execution.touch(this, false);
        boolean waits = isHeld() && !isMine();
        if (waits) {
            lock();
            execution.happensBefore.synchronizeWith(this);
            unlockQuietly();
        }
        return waits;
    }

    /** Gives it up, however often it is held, for as long as the JDK's code waits on it. */
    public <T> T awaitInJdk(JavaThread self, Supplier<T> wait) {
        int holds = holdCount();
        for (int i = 0; i < holds; i++) {
            execution.happensBefore.release(this);
            unlockQuietly();
        }
        waitersInJdk.add(self);
        T result = wait.get();
        waitersInJdk.remove(self);
        passThrough();
        for (int i = 0; i < holds; i++) {
            lockQuietly();
            execution.happensBefore.acquire(this);
        }
        return result;
    }

    /** It is about to be held across steps. From now on, whoever comes to it may be held up. */
    public void noteContention() {
        if (isTakenWithoutStep && !contended) {
            contended = true;
            execution.touch(this, true);
            execution.races.atomically(this, true, "");
        }
    }

    /**
     * Comes before the JDK takes it in a call that is no step. So that a print changes no schedule, that becomes a step
     * only once there is contention; which this says. If contention comes later, but need not have, that is a doubt.
     */
    public boolean approach(Object what, String line) {
        execution.touch(this, false);
        if (!contended) {
            execution.races.doubt(this, false, what, line);
        } else if (!isMine()) {
            execution.step(Op.CALL, this);
        }
        return contended;
    }
}
