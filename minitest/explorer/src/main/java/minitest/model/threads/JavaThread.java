package minitest.model.threads;

import csp.runtime.CspProcess;
import csp.runtime.Op;
import java.util.ArrayList;
import java.util.List;
import minitest.execution.Execution;
import minitest.runtime.SynchronizerCall;
import org.jspecify.annotations.Nullable;

/**
 * A process in its role as a Java thread.
 *
 * <p>Between two steps a process runs alone, inside the JDK's code too. It takes one when the
 * program makes a call, when it wakes, and at each {@link #boundary}.
 */
public final class JavaThread {
    /** Saves asking the execution, which would come with every volatile access in the JDK's code. */
    private static final ThreadLocal<@Nullable JavaThread> CURRENT = new ThreadLocal<>();

    public final Execution execution;
    public final CspProcess proc;
    final Permit permit = new Permit(this);
    final List<JavaThread> joiners = new ArrayList<>(0);

    /** For the JDK's choices among queues. */
    public int probe;

    private @Nullable ModelThread thread;
    private @Nullable SynchronizerCall call;

    private @Nullable Object justRead;
    private long justReadAt;
    private long unchangedSince = -1;
    private int initializers;
    private int tasksBegun;
    private int spins;

    JavaThread(Execution execution, CspProcess proc, @Nullable ModelThread thread) {
        this.execution = execution;
        this.proc = proc;
        this.thread = thread;
        execution.processes.of(proc).javaThread = this;
    }

    /** Null outside a schedule. */
    public static @Nullable JavaThread current() {
        JavaThread self = evenInInitializer();
        return self == null || self.initializers > 0 ? null : self;
    }

    private static @Nullable JavaThread evenInInitializer() {
        JavaThread self = CURRENT.get();
        if (self != null) {
            return self;
        }
        Execution execution = Execution.current();
        if (execution == null) {
            return null;
        }
        CspProcess proc = CspProcess.current();
        self = execution.processes.of(proc).javaThread;
        self = self != null ? self : new JavaThread(execution, proc, null);
        CURRENT.set(self);
        return self;
    }

    /** A copy of a JDK class is initialised once for all schedules, so no schedule may notice. */
    public static void changeInitializers(int by) {
        JavaThread self = evenInInitializer();
        if (self != null) {
            self.initializers += by;
        }
    }

    /** A volatile read of some field of this object, if the caller is in a schedule. */
    public static void reads(@Nullable Object shared) {
        JavaThread self = current();
        if (self != null && shared != null) {
            self.read(shared);
        }
    }

    /** A volatile write. */
    public static void writes(@Nullable Object shared) {
        JavaThread self = current();
        if (self != null && shared != null) {
            self.write(shared);
        }
    }

    /** Both at once, as in a compare-and-set. */
    public static void updates(@Nullable Object shared) {
        JavaThread self = current();
        if (self != null && shared != null) {
            self.read(shared);
            self.write(shared);
        }
    }

    void read(Object shared) {
        if (shared != justRead || justReadAt != execution.length()) {
            justRead = shared;
            justReadAt = execution.length();
            execution.happensBefore.acquire(shared);
            if (shared == permit) {
                // The interrupt status goes with it, and a cancellation sets that.
                execution.touch(proc, false);
            }
        }
    }

    void write(Object shared) {
        unchangedSince = -1;
        execution.happensBefore.release(shared);
    }

    public void step(Object target) {
        spins = 0;
        execution.step(Op.CALL, target);
        execution.touch(proc, false);
        unchangedSince = execution.length();
    }

    /** Lets others in between two things that the JDK does, if they could tell that the first was done. */
    public void boundary() {
        if (unchangedSince != execution.length()) {
            step(this);
        }
    }

    /** What {@code Thread.currentThread()} gives. */
    public Thread thread() {
        if (thread == null) {
            thread = new ModelThread(this);
        }
        return thread;
    }

    /** The call that the thread is in; null if it is in none of the program's. */
    public @Nullable SynchronizerCall call() {
        return call;
    }

    public void setCall(@Nullable SynchronizerCall call) {
        this.call = call;
    }

    public void interrupted() {
        permit.wake();
    }

    public void ended() {
        joiners.forEach(joiner -> joiner.permit.wake());
    }

    /** What it is parked on, if it is. */
    public @Nullable Object blocker() {
        return permit.blocker();
    }

    /** The pool or timer that started it, if any did. */
    public @Nullable Object pool() {
        return thread == null ? null : thread.pool;
    }

    /** Whether it only waits for its pool to have something for it. */
    public boolean isIdle() {
        return pool() != null && call == null && isParked();
    }

    public void beginTask() {
        tasksBegun++;
    }

    public int tasksBegun() {
        return tasksBegun;
    }

    public boolean isParked() {
        return permit.isAwaited();
    }

    /** Counts a turn of a spin loop, and says how many there have been since the last step. */
    public int spin() {
        return ++spins;
    }
}
