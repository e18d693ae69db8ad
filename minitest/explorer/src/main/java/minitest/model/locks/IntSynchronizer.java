package minitest.model.locks;

import java.util.Collection;

/** Takes the place of {@code AbstractQueuedSynchronizer}, and so has its methods. */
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
        return (int) state();
    }

    protected final void setState(int value) {
        changeState(value);
    }

    protected final boolean compareAndSetState(int expected, int value) {
        return exchangeState(expected, value);
    }

    protected boolean tryAcquire(int amount) {
        throw new UnsupportedOperationException();
    }

    protected boolean tryRelease(int amount) {
        throw new UnsupportedOperationException();
    }

    protected int tryAcquireShared(int amount) {
        throw new UnsupportedOperationException();
    }

    protected boolean tryReleaseShared(int amount) {
        throw new UnsupportedOperationException();
    }

    @Override
    final boolean tryToEnter(boolean shared, long amount) {
        return shared ? tryAcquireShared((int) amount) >= 0 : tryAcquire((int) amount);
    }

    @Override
    final boolean tryToLeave(boolean shared, long amount) {
        return shared ? tryReleaseShared((int) amount) : tryRelease((int) amount);
    }

    public final void acquire(int amount) {
        enter(false, amount);
    }

    public final void acquireInterruptibly(int amount) throws InterruptedException {
        enterInterruptibly(false, amount, NO_LIMIT);
    }

    public final boolean tryAcquireNanos(int amount, long nanos) throws InterruptedException {
        return enterInterruptibly(false, amount, nanos);
    }

    public final boolean release(int amount) {
        return leave(false, amount);
    }

    public final void acquireShared(int amount) {
        enter(true, amount);
    }

    public final void acquireSharedInterruptibly(int amount) throws InterruptedException {
        enterInterruptibly(true, amount, NO_LIMIT);
    }

    public final boolean tryAcquireSharedNanos(int amount, long nanos) throws InterruptedException {
        return enterInterruptibly(true, amount, nanos);
    }

    public final boolean releaseShared(int amount) {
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
