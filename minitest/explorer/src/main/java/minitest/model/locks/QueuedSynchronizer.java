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
import minitest.model.threads.JavaThread;
import minitest.model.threads.ModelLockSupport;
import minitest.model.threads.ThreadMethods;
import org.jspecify.annotations.Nullable;

/**
 * Takes the place of the queue in {@code AbstractQueuedSynchronizer}, on which the JDK's locks,
 * latches, semaphores and blocking queues stand.
 *
 * <p>The JDK's always wakes the longest waiter. Its contracts promise that only for a fair lock, so
 * here any other wakes whom the schedule chooses. One who is woken out of turn and fails passes the
 * call on to the first, so no wake-up is lost. It is also right on real threads.
 */
@SuppressWarnings("serial") // It is never serialised.
public abstract class QueuedSynchronizer extends AbstractOwnableSynchronizer implements Modelled {
    static final long NO_LIMIT = Long.MAX_VALUE;

    /** Also the guard, of itself and of the conditions' queues. No step is taken under it. */
    final List<Waiter> queue = new ArrayList<>(0);

    private final AtomicLong state = new AtomicLong();
    private final List<Thread> sharers = new ArrayList<>(0);
    private volatile boolean fair;
    private volatile boolean contended;

    QueuedSynchronizer() {}

    abstract boolean tryToEnter(boolean shared, long amount);

    abstract boolean tryToLeave(boolean shared, long amount);

    protected boolean isHeldExclusively() {
        throw new UnsupportedOperationException();
    }

    final long state() {
        JavaThread.reads(this);
        return state.get();
    }

    final void changeState(long value) {
        JavaThread.writes(this);
        state.set(value);
    }

    final boolean exchangeState(long expected, long value) {
        JavaThread.reads(this);
        boolean exchanged = state.compareAndSet(expected, value);
        if (exchanged) {
            JavaThread.writes(this);
        }
        return exchanged;
    }

    final void enter(boolean shared, long amount) {
        if (!attempt(shared, amount)) {
            awaitTurn(enqueue(new Waiter(this, shared)), amount, false, NO_LIMIT);
        }
    }

    /** Says whether it got through in time. */
    final boolean enterInterruptibly(boolean shared, long amount, long nanos) throws InterruptedException {
        if (!ThreadMethods.interrupted()) {
            if (attempt(shared, amount)
                    || (nanos > 0 && awaitTurn(enqueue(new Waiter(this, shared)), amount, true, nanos))) {
                return true;
            }
            if (!ThreadMethods.interrupted()) {
                return false;
            }
        }
        throw new InterruptedException();
    }

    final boolean leave(boolean shared, long amount) {
        boolean free = tryToLeave(shared, amount);
        JavaThread self = JavaThread.current();
        if (shared && self != null) {
            sharers.remove(self.thread());
        }
        if (free) {
            // The choice is no step, so the queue cannot change before the call.
            call(self == null || fair ? 0 : self.chooseAmong(queue), false);
        }
        return free;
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
    final boolean awaitTurn(Waiter waiter, long amount, boolean interruptible, long nanos) {
        waiter.determined = !interruptible;
        long start = ModelLockSupport.now();
        boolean through = false;
        boolean interrupted = false;
        try {
            while (!(interrupted && interruptible)) {
                through = hasATry(waiter, amount);
                long left = nanos == NO_LIMIT ? NO_LIMIT : nanos - (ModelLockSupport.now() - start);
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
            if (!through || waiter.called || waiter.shared) {
                call(0, through && !waiter.called);
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private boolean hasATry(Waiter waiter, long amount) {
        boolean first = first() == waiter;
        if (!first && !waiter.called) {
            return false;
        }
        waiter.called = false;
        boolean through = attempt(waiter.shared, amount);
        if (!through && !first) {
            call(0, false);
        }
        return through;
    }

    private boolean attempt(boolean shared, long amount) {
        boolean through = tryToEnter(shared, amount);
        JavaThread self = JavaThread.current();
        if (through && shared && self != null && self.execution.isRecorded()) {
            sharers.add(self.thread());
        }
        return through;
    }

    private void call(int place, boolean onlyIfShared) {
        Waiter waiter;
        synchronized (queue) {
            waiter = place < queue.size() ? queue.get(place) : null;
        }
        if (waiter != null && (waiter.shared || !onlyIfShared)) {
            waiter.called = true;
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

    final boolean isFair() {
        return fair;
    }

    final @Nullable Thread holder() {
        return getExclusiveOwnerThread();
    }

    /** For a report: those who went through in shared mode, and have not left. */
    final List<Thread> sharers() {
        return sharers;
    }

    /** Only a fair lock asks this, which is how one is known. */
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
                .formatted(getClass().getSimpleName(), state(), hasQueuedThreads() ? "non" : "");
    }
}
