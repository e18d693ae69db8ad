package minitest.model.locks;

import java.util.Collection;

/**
 * Takes the place of {@code AbstractQueuedSynchronizer}, and so has its methods. With each int made a
 * long as it is loaded, it is also {@code AbstractQueuedLongSynchronizer}; so it does no arithmetic.
 */
@SuppressWarnings("serial")
public abstract class IntSynchronizer extends QueuedSynchronizer {
    /** A condition of this lock. */
    public class ConditionObject extends ConditionQueue {
        public ConditionObject() {
            super(IntSynchronizer.this);
        }
    }

    protected IntSynchronizer() {}

    protected final int getState() {
        return (int) getStateAsLong();
    }

    protected final void setState(int value) {
        setStateAsLong(value);
    }

    protected final boolean compareAndSetState(int expected, int value) {
        return compareAndSetStateAsLong(expected, value);
    }

    protected boolean tryAcquire(int arg) {
        throw new UnsupportedOperationException();
    }

    protected boolean tryRelease(int arg) {
        throw new UnsupportedOperationException();
    }

    protected int tryAcquireShared(int arg) {
        throw new UnsupportedOperationException();
    }

    protected boolean tryReleaseShared(int arg) {
        throw new UnsupportedOperationException();
    }

    @Override
    protected final boolean tryAcquire(boolean shared, long arg) {
        return shared ? Long.signum(tryAcquireShared((int) arg)) >= 0 : tryAcquire((int) arg);
    }

    @Override
    protected final boolean tryRelease(boolean shared, long arg) {
        return shared ? tryReleaseShared((int) arg) : tryRelease((int) arg);
    }

    public final void acquire(int arg) {
        acquire(false, arg);
    }

    public final void acquireInterruptibly(int arg) throws InterruptedException {
        tryAcquireNanos(false, arg, NO_LIMIT);
    }

    public final boolean tryAcquireNanos(int arg, long nanos) throws InterruptedException {
        return tryAcquireNanos(false, arg, nanos);
    }

    public final boolean release(int arg) {
        return release(false, arg);
    }

    public final void acquireShared(int arg) {
        acquire(true, arg);
    }

    public final void acquireSharedInterruptibly(int arg) throws InterruptedException {
        tryAcquireNanos(true, arg, NO_LIMIT);
    }

    public final boolean tryAcquireSharedNanos(int arg, long nanos) throws InterruptedException {
        return tryAcquireNanos(true, arg, nanos);
    }

    public final boolean releaseShared(int arg) {
        return release(true, arg);
    }

    public final boolean owns(ConditionObject condition) {
        return condition.isOwnedBy(this);
    }

    public final boolean hasWaiters(ConditionObject condition) {
        return !condition.getWaitingThreads(this).isEmpty();
    }

    public final int getWaitQueueLength(ConditionObject condition) {
        return condition.getWaitingThreads(this).size();
    }

    public final Collection<Thread> getWaitingThreads(ConditionObject condition) {
        return condition.getWaitingThreads(this);
    }
}
