package minitest.runtime;

import csp.Cancelled;
import csp.runtime.Op;
import java.util.concurrent.Executor;
import minitest.execution.Action;
import minitest.explain.CallRecorder;
import minitest.explain.Task;
import minitest.model.Kind;
import minitest.model.Operation;
import minitest.model.Originals;
import minitest.model.threads.JavaThread;
import minitest.model.threads.ModelThread;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/** What the copies of the JDK's classes report of their work for the program. */
public final class PoolHooks {

    private PoolHooks() {}

    /** Whether it is a pool or a timer. */
    public static boolean hasWorkers(Object thing) {
        Kind kind = SynchronizerCall.kindOf(thing);
        return kind == Kind.POOL || kind == Kind.TIMER;
    }

    /** A constructor has begun. */
    public static void made(Object thing) {
        JavaThread self = JavaThread.current();
        CallRecorder callRecorder = CallRecorder.of(self);
        if (self != null && callRecorder != null) {
            callRecorder.made(thing, self.call());
        }
    }

    /** The thread is about to be started by this object. */
    public static void startingWorker(Thread thread, @Nullable Object starter) {
        if (JavaThread.current() != null && starter != null && hasWorkers(starter)) {
            ModelThread.joinPool(thread, starter);
        }
    }

    /** The pool is about to put the program's task in its queue. */
    public static void queueing(@Nullable Object pool) {
        JavaThread self = JavaThread.current();
        CallRecorder callRecorder = CallRecorder.of(self);
        SynchronizerCall call = self == null ? null : self.call();
        if (pool instanceof Executor && callRecorder != null && call != null) {
            callRecorder.tasks.queued(call, pool);
        }
    }

    /**
     * The caller is about to run what may be the program's code.
     *
     * @return what {@link #calledBack} needs
     */
    public static @Nullable Object callingBack(@Nullable Object callback, @Nullable Object caller) {
        JavaThread self = JavaThread.current();
        if (self == null) {
            return null;
        }
        SynchronizerCall call = self.call();
        if (call != null) {
            call.calledBack();
        }
        CallRecorder callRecorder = CallRecorder.of(self);
        Task task = callRecorder == null ? null : callRecorder.tasks.begin(self, callback, caller);
        if (callback != null && !Originals.isCopy(callback)) {
            self.beginTask();
            Task fresh = callRecorder == null ? null : callRecorder.tasks.justBegunBy(self);
            // A pool that goes from task to task is not polling.
            self.execution.did(Op.CALL_THAT_HANDS_OVER, self, null);
            // One that is run by hand has the event of that call.
            if (fresh != null && (call == null || call.operation != Operation.RUN)) {
                self.execution.observer.did(new Action.TaskStart(fresh));
            }
        }
        return task;
    }

    /** Others may see all that the program's code did before they see what the JDK makes of it. */
    public static void calledBack(@Nullable Object running) {
        JavaThread self = JavaThread.current();
        if (self != null) {
            CallRecorder callRecorder = CallRecorder.of(self);
            if (running instanceof Task task && callRecorder != null) {
                callRecorder.tasks.end(self, task);
            }
            self.execution.running().optimisticReads.settle(false);
            self.boundary();
        }
    }

    /** A future may keep this to itself, and then the trace is the only place where it shows. */
    public static void callbackThrew(Throwable thrown, @Nullable Object running) {
        JavaThread self = JavaThread.current();
        if (running instanceof Task task
                && task.hasFuture
                && !(thrown instanceof Cancelled)
                && task.failure != thrown
                && self != null) {
            task.failure = thrown;
            CallRecorder.note(self, new Action.TaskFailure(task, thrown), UserLine.in(thrown.getStackTrace()));
        }
        calledBack(running);
    }
}
