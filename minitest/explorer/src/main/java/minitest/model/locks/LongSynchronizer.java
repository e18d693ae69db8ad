package minitest.model.locks;

import java.util.Collection;

/** Takes the place of {@code AbstractQueuedLongSynchronizer}, and so has its methods. */
@SuppressWarnings("serial")
public abstract class LongSynchronizer extends QueuedSynchronizer {
    /** A condition of this lock. */
    public class ConditionObject extends ConditionQueue {
        public ConditionObject() {
            super(LongSynchronizer.this);
        }
    }

    protected LongSynchronizer() {}

    protected final long getState() {
        return state();
    }

    protected final void setState(long value) {
        changeState(value);
    }

    protected final boolean compareAndSetState(long expected, long value) {
        return exchangeState(expected, value);
    }

    protected boolean tryAcquire(long amount) {
        throw new UnsupportedOperationException();
    }

    protected boolean tryRelease(long amount) {
        throw new UnsupportedOperationException();
    }

    protected long tryAcquireShared(long amount) {
        throw new UnsupportedOperationException();
    }

    protected boolean tryReleaseShared(long amount) {
        throw new UnsupportedOperationException();
    }

    @Override
    final boolean tryToEnter(boolean shared, long amount) {
        return shared ? tryAcquireShared(amount) >= 0 : tryAcquire(amount);
    }

    @Override
    final boolean tryToLeave(boolean shared, long amount) {
        return shared ? tryReleaseShared(amount) : tryRelease(amount);
    }

    public final void acquire(long amount) {
        enter(false, amount);
    }

    public final void acquireInterruptibly(long amount) throws InterruptedException {
        enterInterruptibly(false, amount, NO_LIMIT);
    }

    public final boolean tryAcquireNanos(long amount, long nanos) throws InterruptedException {
        return enterInterruptibly(false, amount, nanos);
    }

    public final boolean release(long amount) {
        return leave(false, amount);
    }

    public final void acquireShared(long amount) {
        enter(true, amount);
    }

    public final void acquireSharedInterruptibly(long amount) throws InterruptedException {
        enterInterruptibly(true, amount, NO_LIMIT);
    }

    public final boolean tryAcquireSharedNanos(long amount, long nanos) throws InterruptedException {
        return enterInterruptibly(true, amount, nanos);
    }

    public final boolean releaseShared(long amount) {
        return leave(true, amount);
    }

    public final boolean owns(ConditionObject condition) {
        return condition.belongsTo(this);
    }

    public final boolean hasWaiters(ConditionObject condition) {
        return !condition.waitingFor(this).isEmpty();
    }

    public final int getWaitQueueLength(ConditionObject condition) {
        return condition.waitingFor(this).size();
    }

    public final Collection<Thread> getWaitingThreads(ConditionObject condition) {
        return condition.waitingFor(this);
    }
}
