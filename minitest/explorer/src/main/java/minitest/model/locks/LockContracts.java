package minitest.model.locks;

import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Kind;
import minitest.model.Modelled;
import minitest.model.Operation;

/** Locks and the other synchronisers. They are the JDK's own code, standing on {@link QueuedSynchronizer}. */
public final class LockContracts {
    private static final String LOCKS = "java.util.concurrent.locks";
    private static final String CONCURRENT = "java.util.concurrent";

    private LockContracts() {}

    public static void addTo(Catalogue catalogue) {
        ClassContract any = catalogue.add(Modelled.class.getPackageName(), "Modelled", catalogue.anyModelled);
        any.on("<init> hashCode equals values valueOf", Operation.NONE);
        any.on("""
                isEmpty isDone isCancelled isShutdown isTerminated isTerminating isLocked isBroken isWriteLocked
                isReadLocked isCompletedExceptionally isCompletedNormally isCompletedAbnormally isQuiescent isClosed
                hasNext hasWaiters hasQueuedThread hasQueuedThreads hasQueuedPredecessors hasWaitingConsumer
                hasSubscribers getCount getState getPhase getParties getNumberWaiting getRegisteredParties
                getArrivedParties getUnarrivedParties getQueueLength getWaitQueueLength getReadLockCount
                getReadHoldCount getWriteHoldCount isWriteLockedByCurrentThread getActiveCount getPoolSize
                getLargestPoolSize getTaskCount getCompletedTaskCount getCorePoolSize getMaximumPoolSize getParallelism
                getDelay getNow getException getFirst getLast peek peekFirst peekLast contains containsAll
                availablePermits remainingCapacity compareAndSetState size state next resultNow exceptionNow""", Operation.QUERY);
        any.otherwise(Operation.COMMAND);

        ClassContract lock = catalogue.addModelled(LOCKS, "Lock", Kind.LOCK);
        lock.on("lock lockInterruptibly tryLock", Operation.LOCK);
        lock.on("unlock", Operation.UNLOCK);
        lock.on("newCondition isHeldByCurrentThread getHoldCount isFair", Operation.NONE);

        ClassContract pair = catalogue.addModelled(LOCKS, "ReadWriteLock", Kind.READ_WRITE_LOCK);
        pair.on("readLock", Operation.GET_READ_LOCK);
        pair.on("writeLock", Operation.GET_WRITE_LOCK);

        ClassContract stamped = catalogue.addModelled(LOCKS, "StampedLock", Kind.STAMPED_LOCK);
        stamped.on("asReadLock", Operation.GET_READ_LOCK);
        stamped.on("asWriteLock", Operation.GET_WRITE_LOCK);
        stamped.on("writeLock writeLockInterruptibly tryWriteLock", Operation.LOCK);
        stamped.on("readLock readLockInterruptibly tryReadLock", Operation.READ_LOCK);
        stamped.on("unlock unlockRead unlockWrite", Operation.UNLOCK);
        stamped.on("tryOptimisticRead", Operation.OPTIMISTIC_READ);
        stamped.on(
                "validate tryConvertToReadLock tryConvertToWriteLock tryConvertToOptimisticRead", Operation.VALIDATE);
        stamped.on("isLockStamp isReadLockStamp isWriteLockStamp isOptimisticReadStamp", Operation.NONE);

        ClassContract condition = catalogue.addModelled(LOCKS, "Condition", Kind.CONDITION);
        condition.on("await awaitNanos awaitUntil awaitUninterruptibly", Operation.AWAIT_SIGNAL);
        condition.on("signal", Operation.SIGNAL);
        condition.on("signalAll", Operation.SIGNAL_ALL);

        catalogue.addModelled(LOCKS, "AbstractOwnableSynchronizer", Kind.SYNCHRONIZER);

        ClassContract semaphore = catalogue.addModelled(CONCURRENT, "Semaphore", Kind.SEMAPHORE);
        semaphore.on("acquire acquireUninterruptibly tryAcquire", Operation.ACQUIRE);
        semaphore.on("release", Operation.RELEASE);

        ClassContract latch = catalogue.addModelled(CONCURRENT, "CountDownLatch", Kind.LATCH);
        latch.on("countDown", Operation.COUNT_DOWN);
        latch.on("await", Operation.AWAIT_ZERO);

        ClassContract barrier = catalogue.addModelled(CONCURRENT, "CyclicBarrier Phaser", Kind.BARRIER);
        barrier.on("await awaitAdvance awaitAdvanceInterruptibly arriveAndAwaitAdvance", Operation.AWAIT_PARTIES);
        barrier.on("arrive", Operation.ARRIVE);
        barrier.on("arriveAndDeregister", Operation.DEREGISTER);
        barrier.on("register bulkRegister", Operation.REGISTER);

        catalogue.addModelled(CONCURRENT, "Exchanger", Kind.EXCHANGER).on("exchange", Operation.EXCHANGE);
    }
}
