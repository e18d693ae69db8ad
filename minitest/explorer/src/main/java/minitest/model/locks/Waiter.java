package minitest.model.locks;

import csp.runtime.CspProcess;
import java.util.ArrayList;
import java.util.List;
import minitest.explain.WaitForEdge;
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
    volatile boolean called;

    /** False while it is still waiting for a signal. */
    volatile boolean queued;

    /** Nothing but getting through will make it leave the queue. */
    boolean determined;

    Waiter(QueuedSynchronizer synchronizer, boolean shared) {
        this.synchronizer = synchronizer;
        this.shared = shared;
    }

    /** The holder of the lock, if nobody else can end this wait. */
    @Nullable
    public CspProcess soleHolder() {
        JavaThread holder = queued && determined ? ModelThread.selfOf(synchronizer.holder()) : null;
        // A lock of the program's own making might be one that anybody may open.
        return holder != null && synchronizer.getClass().getName().contains(".locks.Reentrant") ? holder.proc : null;
    }

    public List<WaitForEdge> links() {
        List<WaitForEdge> links = new ArrayList<>();
        if (queued) {
            link(synchronizer.holder(), "which %s holds", links);
            for (Thread sharer : synchronizer.sharers()) {
                link(sharer, shared ? "of which %s has a share" : "which %s holds for reading", links);
            }
        }
        return links;
    }

    private static void link(@Nullable Thread thread, String because, List<WaitForEdge> links) {
        JavaThread holder = ModelThread.selfOf(thread);
        if (holder != null) {
            links.add(new WaitForEdge(
                    holder.proc, WaitForEdge.Kind.UNLOCK, because.formatted(holder.execution.nameOf(holder.proc))));
        }
    }
}
