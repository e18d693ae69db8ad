package minitest.model.locks;

import csp.runtime.CspProcess;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import minitest.execution.Execution;
import minitest.explain.WaitForEdge;
import minitest.explain.WaitForEdge.Reason;
import minitest.model.Originals;
import minitest.model.threads.JavaThread;
import minitest.model.threads.ModelThread;
import minitest.model.threads.ThreadMethods;
import org.jspecify.annotations.Nullable;

/** A thread's place in the queue of a {@link QueuedSynchronizer}, or of one of its conditions. */
public final class Waiter {
    public final Thread thread = ThreadMethods.currentThread();
    final QueuedSynchronizer synchronizer;
    final boolean shared;

    /** It has been woken to have a try, though it may not be the first in the queue. */
    volatile boolean woken;

    /** False while it is still waiting for a signal. */
    public volatile boolean queued;

    /** Nothing but getting through will make it leave the queue. */
    boolean uninterruptible;

    /** The queue of the condition on which it waits, if any. */
    List<Waiter> conditionQueue = List.of();

    Waiter(QueuedSynchronizer synchronizer, boolean shared) {
        this.synchronizer = synchronizer;
        this.shared = shared;
    }

    /** Only a condition's longest waiter may, since any other could then overtake one that has been signalled. */
    public boolean mayWakeSpuriously(Execution execution) {
        // The answer depends on whether a signal came first.
        execution.touch(synchronizer, false);
        return !queued && !conditionQueue.isEmpty() && conditionQueue.getFirst() == this;
    }

    /** The holder of the lock, if nobody else can end this wait. */
    public @Nullable CspProcess soleHolder() {
        JavaThread holder = queued && uninterruptible ? ModelThread.selfOf(synchronizer.holder()) : null;
        // A lock of the program's own making might be one that anybody may open.
        return holder != null
                        && (Originals.isPartOf(synchronizer, ReentrantLock.class)
                                || Originals.isPartOf(synchronizer, ReentrantReadWriteLock.class))
                ? holder.proc
                : null;
    }

    public List<WaitForEdge> edges() {
        List<WaitForEdge> edges = new ArrayList<>();
        if (queued) {
            add(synchronizer.holder(), Reason.HOLDS, edges);
            for (Thread sharer : synchronizer.sharers()) {
                add(sharer, shared ? Reason.HAS_A_SHARE : Reason.HOLDS_FOR_READING, edges);
            }
        }
        return edges;
    }

    private static void add(@Nullable Thread thread, Reason reason, List<WaitForEdge> edges) {
        JavaThread holder = ModelThread.selfOf(thread);
        if (holder != null) {
            edges.add(new WaitForEdge(holder.proc, reason));
        }
    }
}
