package minitest.model.locks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.AbstractOwnableSynchronizer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import minitest.model.Modelled;
import minitest.model.jdk25.Copies;
import minitest.model.jdk25.CopyReplacements;
import minitest.model.threads.JavaThread;
import minitest.model.threads.ModelLockSupport;
import minitest.model.threads.ThreadMethods;
import minitest.runtime.SynchronizerCall;
import org.jspecify.annotations.Nullable;

/**
 * Takes the place of the queue in {@code AbstractQueuedSynchronizer}, on which the JDK's locks,
 * latches, semaphores and blocking queues stand.
 *
 * <p>The JDK's always wakes the longest waiter. Its contracts promise that only for a fair lock, so
 * here any other wakes whom the schedule chooses. One who is woken out of turn and fails passes the
 * signal on to the first, so no wake-up is lost. It is also right on real threads.
 *
 * <p>A program's subclass inherits what is protected here, so that has signatures which it will not use.
 */
@SuppressWarnings("serial") // It is never serialised.
public abstract class QueuedSynchronizer extends AbstractOwnableSynchronizer implements Modelled {
    protected static final long NO_LIMIT = Long.MAX_VALUE;

    /** Also the guard, of itself and of the conditions' queues. No step is taken under it. */
    final List<Waiter> queue = new ArrayList<>(0);

    /** The condition on which the holder woke spuriously. If it waits again at once, it is the longest waiter still. */
    @Nullable
    ConditionQueue keepsPlaceIn;

    private final AtomicLong state = new AtomicLong();
    private final List<Thread> sharers = new ArrayList<>(0);
    private volatile boolean fair = Copies.isFair(getClass());
    private volatile boolean contended;

    protected QueuedSynchronizer() {}

    protected abstract boolean tryAcquire(boolean shared, long arg);

    protected abstract boolean tryRelease(boolean shared, long arg);

    protected boolean isHeldExclusively() {
        throw new UnsupportedOperationException();
    }

    protected final long getStateAsLong() {
        JavaThread.reads(this);
        return state.get();
    }

    protected final void setStateAsLong(long value) {
        JavaThread.writes(this);
        state.set(value);
    }

    protected final boolean compareAndSetStateAsLong(long expected, long value) {
        JavaThread.reads(this);
        boolean exchanged = state.compareAndSet(expected, value);
        if (exchanged) {
            JavaThread.writes(this);
        }
        return exchanged;
    }

    protected final void acquire(boolean shared, long arg) {
        if (!attempt(shared, arg)) {
            acquireQueued(enqueue(new Waiter(this, shared)), arg, false, NO_LIMIT);
        }
    }

    /** Says whether it got through in time. */
    protected final boolean tryAcquireNanos(boolean shared, long arg, long nanos) throws InterruptedException {
        if (!ThreadMethods.interrupted()) {
            if (attempt(shared, arg)
                    || (nanos > 0 && acquireQueued(enqueue(new Waiter(this, shared)), arg, true, nanos))) {
                return true;
            }
            if (!ThreadMethods.interrupted()) {
                return false;
            }
        }
        throw new InterruptedException();
    }

    protected final boolean release(boolean shared, long arg) {
        boolean free = tryRelease(shared, arg);
        JavaThread self = JavaThread.current();
        if (shared && self != null) {
            sharers.remove(self.thread());
        }
        if (free) {
            keepsPlaceIn = null;
            // The choice is no step, so the queue cannot change before the signal.
            signalNext(choose(queue), false);
        }
        return free;
    }

    /** The place of the waiter to wake: the first, unless the contract of the program's call leaves that open. */
    final int choose(List<Waiter> waiters) {
        JavaThread self = fair || waiters.size() < 2 ? null : JavaThread.current();
        SynchronizerCall call = self == null ? null : self.call();
        return call == null || !call.leavesOrderOpen() ? 0 : call.self.execution.chooser.chooseWaiter(waiters);
    }

    final Waiter enqueue(Waiter waiter) {
        JavaThread.writes(this);
        synchronized (queue) {
            contended = true;
            waiter.queued = true;
            queue.add(waiter);
        }
        return waiter;
    }

    /** Returns with the interrupt status set if it was interrupted. */
    final boolean acquireQueued(Waiter waiter, long arg, boolean interruptible, long nanos) {
        waiter.uninterruptible = !interruptible;
        long start = CopyReplacements.nanoTime();
        boolean through = false;
        boolean interrupted = false;
        try {
            while (!(interrupted && interruptible)) {
                through = tryIfSignalled(waiter, arg);
                long left = nanos == NO_LIMIT ? NO_LIMIT : nanos - (CopyReplacements.nanoTime() - start);
                if (through || left <= 0) {
                    break;
                }
                ModelLockSupport.parkNanos(waiter, left);
                interrupted |= ThreadMethods.interrupted();
            }
            return through;
        } finally {
            JavaThread.writes(this);
            synchronized (queue) {
                queue.remove(waiter);
            }
            if (!through || waiter.woken || waiter.shared) {
                signalNext(0, through && !waiter.woken);
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private boolean tryIfSignalled(Waiter waiter, long arg) {
        boolean first = first() == waiter;
        if (!first && !waiter.woken) {
            return false;
        }
        waiter.woken = false;
        boolean through = attempt(waiter.shared, arg);
        if (!through && !first) {
            signalNext(0, false);
        }
        return through;
    }

    private boolean attempt(boolean shared, long arg) {
        boolean through = tryAcquire(shared, arg);
        JavaThread self = JavaThread.current();
        if (through && shared && self != null && self.execution.isRecorded()) {
            sharers.add(self.thread());
        }
        return through;
    }

    private void signalNext(int place, boolean onlyIfShared) {
        Waiter waiter;
        synchronized (queue) {
            waiter = place < queue.size() ? queue.get(place) : null;
        }
        if (waiter != null && (waiter.shared || !onlyIfShared)) {
            waiter.woken = true;
            ModelLockSupport.unpark(waiter.thread);
        }
    }

    private @Nullable Waiter first() {
        JavaThread.reads(this);
        synchronized (queue) {
            return queue.isEmpty() ? null : queue.getFirst();
        }
    }

    /** As in the JDK, the latest comes first. */
    private List<Thread> waiting(Predicate<Waiter> kind) {
        JavaThread.reads(this);
        synchronized (queue) {
            return queue.reversed().stream()
                    .filter(kind)
                    .map(one -> one.thread)
                    .collect(Collectors.toCollection(ArrayList::new));
        }
    }

    final @Nullable Thread holder() {
        return getExclusiveOwnerThread();
    }

    /** For a report: those who went through in shared mode, and have not left. */
    final List<Thread> sharers() {
        return sharers;
    }

    /** Only a fair lock asks this, which is how one of the program's own is known. */
    public final boolean hasQueuedPredecessors() {
        fair = true;
        Waiter first = first();
        return first != null && first.thread != ThreadMethods.currentThread();
    }

    /** The JDK's read-write lock asks this, so that readers do not starve a writer. */
    public final boolean apparentlyFirstQueuedIsExclusive() {
        Waiter first = first();
        return first != null && !first.shared;
    }

    public final boolean hasQueuedThreads() {
        return first() != null;
    }

    public final boolean hasContended() {
        JavaThread.reads(this);
        return contended;
    }

    public final @Nullable Thread getFirstQueuedThread() {
        Waiter first = first();
        return first != null ? first.thread : null;
    }

    public final boolean isQueued(Thread thread) {
        return getQueuedThreads().contains(Objects.requireNonNull(thread));
    }

    public final int getQueueLength() {
        return getQueuedThreads().size();
    }

    public final Collection<Thread> getQueuedThreads() {
        return waiting(_ -> true);
    }

    public final Collection<Thread> getExclusiveQueuedThreads() {
        return waiting(one -> !one.shared);
    }

    public final Collection<Thread> getSharedQueuedThreads() {
        return waiting(one -> one.shared);
    }

    @Override
    public String toString() {
        return "%s[State = %d, %sempty queue]"
                .formatted(getClass().getSimpleName(), getStateAsLong(), hasQueuedThreads() ? "non" : "");
    }
}
