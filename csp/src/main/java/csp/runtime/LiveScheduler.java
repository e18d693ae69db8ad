package csp.runtime;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Virtual threads and the real clock. */
final class LiveScheduler implements Scheduler {
    static final LiveScheduler INSTANCE = new LiveScheduler();

    private final long origin = ChronoUnit.NANOS.between(Instant.EPOCH, Instant.now()) - System.nanoTime();

    private LiveScheduler() {}

    @Override
    public void spawn(CspProcess proc) {
        Thread.ofVirtual().name(proc.toString()).start(proc::live);
    }

    @Override
    public boolean spinUntilEnded(Wait wait, int slack) {
        return wait.proc().spinner.spinUntilEnded(wait, slack);
    }

    @Override
    public void park(Wait wait) {
        if (wait.deadline() != FOREVER) {
            LockSupport.parkNanos(wait.target(), wait.deadline() - now());
        } else if (DeadlockDetector.covers(wait)) {
            DeadlockDetector.parkWatched(wait);
        } else {
            LockSupport.park(wait.target());
        }
    }

    @Override
    public void wake(CspProcess proc) {
        LockSupport.unpark(proc.thread());
    }

    @Override
    public void interrupt(CspProcess proc) {
        Thread thread = proc.thread();
        if (thread != null) {
            thread.interrupt();
        }
    }

    @Override
    public int choose(int options) {
        return ThreadLocalRandom.current().nextInt(options);
    }

    @Override
    public long now() {
        return origin + System.nanoTime();
    }

    /** Virtual threads are never preempted, so a few pollers could starve those they wait for. */
    @Override
    public void did(Op op, Object target, @Nullable Object value) {
        if (op.effect() == Op.Effect.GIVES_WAY) {
            CspProcess.current().spinner.giveWay();
        }
    }

    @Override
    public void hung(Hang cycle) {
        cycle.breakUp();
    }
}
