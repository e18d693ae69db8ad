package minitest.model.locks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.stream.Collectors;
import minitest.model.Kind;
import minitest.model.Modelled;
import minitest.model.jdk25.CopyReplacements;
import minitest.model.threads.JavaThread;
import minitest.model.threads.ModelLockSupport;
import minitest.model.threads.ThreadMethods;
import minitest.runtime.SynchronizerCall;

/** A condition of a {@link QueuedSynchronizer}. A signal goes to the longest waiter, as its Javadoc promises. */
@SuppressWarnings("WaitNotInLoop") // The loop is the caller's.
public class ConditionQueue implements Condition, Modelled {
    private final QueuedSynchronizer lock;
    private final List<Waiter> waiters = new ArrayList<>(0);

    protected ConditionQueue(QueuedSynchronizer lock) {
        this.lock = lock;
    }

    @Override
    public final void signal() {
        requireHeld();
        JavaThread self = JavaThread.current();
        SynchronizerCall call = self == null ? null : self.call();
        // An unfair queue promises no order, whatever the conditions inside it do.
        int place = call != null && call.kind == Kind.QUEUE ? lock.choose(waiters) : 0;
        synchronized (lock.queue) {
            if (!waiters.isEmpty()) {
                transfer(waiters.remove(place));
            }
        }
    }

    @Override
    public final void signalAll() {
        requireHeld();
        synchronized (lock.queue) {
            waiters.forEach(this::transfer);
            waiters.clear();
        }
    }

    @Override
    public final void awaitUninterruptibly() {
        awaitSignal(false, QueuedSynchronizer.NO_LIMIT);
    }

    @Override
    public final void await() throws InterruptedException {
        awaitInterruptibly(QueuedSynchronizer.NO_LIMIT);
    }

    @Override
    public final long awaitNanos(long nanos) throws InterruptedException {
        long start = CopyReplacements.nanoTime();
        awaitInterruptibly(nanos);
        return Math.max(0, nanos) - (CopyReplacements.nanoTime() - start);
    }

    @Override
    public final boolean await(long time, TimeUnit unit) throws InterruptedException {
        return awaitInterruptibly(unit.toNanos(time));
    }

    @Override
    @SuppressWarnings("JavaUtilDate")
    public final boolean awaitUntil(java.util.Date deadline) throws InterruptedException {
        return await(Math.max(0, deadline.getTime()) - CopyReplacements.currentTimeMillis(), TimeUnit.MILLISECONDS);
    }

    private boolean awaitInterruptibly(long nanos) throws InterruptedException {
        if (!ThreadMethods.interrupted()) {
            boolean signalled = awaitSignal(true, nanos);
            if (signalled || !ThreadMethods.interrupted()) {
                return signalled;
            }
        }
        throw new InterruptedException();
    }

    /** Says whether it was signalled. Returns with the lock held, and any interrupt still set. */
    private boolean awaitSignal(boolean interruptible, long nanos) {
        requireHeld();
        JavaThread self = JavaThread.current();
        SynchronizerCall call = self == null ? null : self.call();
        Waiter waiter = new Waiter(lock, false);
        waiter.uninterruptible = true;
        waiter.conditionQueue = waiters;
        synchronized (lock.queue) {
            waiters.add(lock.keepsPlaceIn == this ? 0 : waiters.size(), waiter);
        }
        long holds = lock.getStateAsLong();
        lock.release(false, holds);
        long start = CopyReplacements.nanoTime();
        boolean interrupted = false;
        boolean spurious = false;
        while (!waiter.queued && !spurious && !(interrupted && interruptible)) {
            long left = nanos == QueuedSynchronizer.NO_LIMIT
                    ? nanos
                    : Math.max(0, nanos) - (CopyReplacements.nanoTime() - start);
            if (left <= 0) {
                // The lock is free, however briefly.
                CopyReplacements.boundary();
                break;
            }
            ModelLockSupport.parkNanos(waiter, left);
            interrupted |= ThreadMethods.interrupted();
            spurious = call != null && call.hasWokenSpuriously();
        }
        boolean signalled;
        synchronized (lock.queue) {
            // One that woke spuriously can still be given a signal, until it has the lock.
            signalled = spurious ? waiter.queued : !waiters.remove(waiter);
            if (!signalled) {
                lock.enqueue(waiter);
            }
        }
        lock.acquireQueued(waiter, holds, false, QueuedSynchronizer.NO_LIMIT);
        if (spurious && waiters.remove(waiter)) {
            lock.keepsPlaceIn = this;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return signalled || spurious;
    }

    private void transfer(Waiter waiter) {
        if (!waiter.queued) {
            lock.enqueue(waiter);
        }
    }

    private void requireHeld() {
        if (!lock.isHeldExclusively()) {
            throw new IllegalMonitorStateException();
        }
    }

    public final boolean isOwnedBy(QueuedSynchronizer owner) {
        return lock == owner;
    }

    public final Collection<Thread> getWaitingThreads(QueuedSynchronizer owner) {
        if (!isOwnedBy(owner)) {
            throw new IllegalArgumentException("Not owner");
        }
        requireHeld();
        JavaThread.reads(lock);
        synchronized (lock.queue) {
            return waiters.stream().map(one -> one.thread).collect(Collectors.toCollection(ArrayList::new));
        }
    }
}
