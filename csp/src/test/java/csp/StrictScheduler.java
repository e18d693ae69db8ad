package csp;

import csp.runtime.CspProcess;
import csp.runtime.Hang;
import csp.runtime.Op;
import csp.runtime.Scheduler;
import csp.runtime.Scope;
import csp.runtime.Wait;
import java.util.concurrent.Semaphore;

/**
 * Platform threads, for Lincheck to schedule. Lincheck lets a plain park return for no reason, which would
 * rescue a process whose wake-up was lost; here only a wake ends one. The clock stands still at zero.
 */
final class StrictScheduler implements Scheduler {
    private static final class Runner {
        final CspProcess proc;
        final Thread thread;
        final Semaphore wakes = new Semaphore(0);

        Runner(CspProcess proc) {
            this.proc = proc;
            thread = new Thread(proc::live, "process");
        }
    }

    static Object lastShared;

    /** Only the main process starts others. */
    private final Runner[] runners = new Runner[4];

    private int started;

    /**
     * Lincheck never switches at an object that it takes for one thread's own, and it cannot see that a lambda
     * has carried one to another. What has been in a static field it knows to be shared.
     */
    static <T> T shared(T object) {
        lastShared = object;
        return object;
    }

    /** Returns once every process has ended, and throws if one failed. */
    static void run(Body main) {
        StrictScheduler scheduler = shared(new StrictScheduler());
        Scope scope = Scope.root(scheduler, main);
        for (int i = 0; i < scheduler.started; i++) {
            join(scheduler.runners[i].thread);
        }
        if (scope.failure() != null) {
            throw new AssertionError(scope.failure());
        }
    }

    static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void spawn(CspProcess proc) {
        Runner runner = new Runner(proc);
        runners[started++] = runner;
        runner.thread.start();
    }

    @Override
    public void park(Wait wait) {
        if (wait.deadline() > now()) {
            runnerOf(wait.proc()).wakes.acquireUninterruptibly();
        }
    }

    @Override
    public void wake(CspProcess proc) {
        runnerOf(proc).wakes.release();
    }

    /** Left out, so that a cancellation must end a wait by itself. */
    @Override
    public void interrupt(CspProcess proc) {}

    @Override
    public int choose(int options) {
        return 0;
    }

    @Override
    public long now() {
        return 0;
    }

    @Override
    public void did(Op op, Object target, Object value) {}

    @Override
    public void hung(Hang cycle) {
        throw new AssertionError("no test here has a cycle of locks");
    }

    private Runner runnerOf(CspProcess proc) {
        int index = 0;
        while (runners[index].proc != proc) {
            index++;
        }
        return runners[index];
    }
}
