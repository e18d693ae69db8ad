package csp;

import static java.util.Objects.requireNonNull;

import csp.runtime.CspProcess;
import csp.runtime.CspProcess.Role;
import csp.runtime.Guard;
import csp.runtime.Scope;
import csp.runtime.SourceLine;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Jobs that stand or fall together, as in Go's errgroup. The first exception that one throws ends the
 * group's {@link #context}, the others are cancelled as by {@link Proc#cancel}, and {@link #await} returns
 * it. The rest of the run goes on, unless what was thrown is an {@link Error}.
 *
 * <p>A group is used once. Its jobs may start more jobs in it.
 */
public final class JobGroup {
    private final Scope home = CspProcess.current().scope();
    private final Context context;
    private final @Nullable Semaphore permits;
    private final WaitGroup unfinished = new WaitGroup("the group's jobs");

    /** Guards the fields below. */
    private final Guard guard = new Guard();

    private final Set<Proc> running = new LinkedHashSet<>();
    private boolean watched;
    private boolean cancelled;
    private boolean incomplete;
    private boolean over;
    private @Nullable ProcessFailedException fatal;

    /** A group that runs any number of jobs at once. */
    public JobGroup() {
        this(null, new Context());
    }

    /** A group that runs at most this many jobs at once. */
    public JobGroup(int limit) {
        this(permitsFor(limit), new Context());
    }

    /** A group whose jobs are also cancelled when the parent is done. */
    public JobGroup(Context parent) {
        this(null, parent.child());
    }

    /** A group with both a parent and a limit. */
    public JobGroup(Context parent, int limit) {
        this(permitsFor(limit), parent.child());
    }

    private JobGroup(@Nullable Semaphore permits, Context context) {
        this.permits = permits;
        this.context = context;
    }

    /** Done at the first failure, and at the latest when {@link #await} returns. Cancelling it cancels the jobs. */
    public Context context() {
        return context;
    }

    /**
     * Starts the job in a new process, after waiting for a place if the group is at its limit.
     *
     * @return false, with the job not started, if the group has failed or been cancelled
     * @throws IllegalStateException if {@link #await} has returned already
     */
    public boolean go(Body job) {
        return go("job", job);
    }

    /** The same, with a name for reports. */
    public boolean go(String name, Body job) {
        requireNonNull(job);
        CspProcess.current().scope().requireRun();
        watch();
        if (permits != null) {
            permits.acquire();
        }
        unfinished.add(1);
        if (context.isDone()) {
            leave(null, true);
            return false;
        }
        Csp.go(name, () -> work(job));
        return true;
    }

    /**
     * Waits until every job has ended, the cancelled ones too. If the caller is cancelled meanwhile, so
     * are the jobs.
     *
     * @return the first failure, or the context's cause if its end came before some job's; empty if all went well
     * @throws ProcessFailedException if a job died of an {@link Error}
     */
    public Optional<Exception> await() {
        try {
            unfinished.await();
        } finally {
            context.cancel();
        }
        boolean failed = guard.call(() -> {
            over = true;
            if (fatal != null) {
                throw SourceLine.passedOn(fatal);
            }
            return incomplete;
        });
        return failed ? context.cause() : Optional.empty();
    }

    /** Sees to it that one process waits for the context's end, and then cancels the jobs. */
    private void watch() {
        boolean first = guard.call(() -> {
            if (over) {
                throw new IllegalStateException("this job group has been awaited; make a new one for more jobs");
            }
            boolean unwatched = !watched;
            watched = true;
            return unwatched;
        });
        if (first) {
            (home.isRun() ? home : CspProcess.current().scope()).start(Role.BACKGROUND, "the group's watch", () -> {
                context.done().receiveOrEmpty();
                List<Proc> jobs = guard.call(() -> {
                    cancelled = true;
                    return List.copyOf(running);
                });
                jobs.forEach(Proc::cancel);
            });
        }
    }

    private void work(Body job) {
        Proc self = CspProcess.current();
        try {
            if (guard.call(() -> running.add(self) && cancelled)) {
                self.cancel();
            }
            job.call();
        } catch (Exception failure) {
            context.cancel(failure);
        } catch (Cancelled _) {
            context.cancel();
        } catch (Error error) {
            ProcessFailedException death = new ProcessFailedException(self.toString(), error);
            guard.run(() -> fatal = death);
            context.cancel(death);
            throw error;
        } finally {
            leave(self, context.isDone());
        }
    }

    private void leave(@Nullable Proc job, boolean cutShort) {
        guard.run(() -> {
            running.remove(job);
            incomplete |= cutShort;
        });
        if (permits != null) {
            permits.release();
        }
        unfinished.done();
    }

    private static Semaphore permitsFor(int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("a job group must be allowed at least one job, not " + limit);
        }
        return new Semaphore("the group's limit", limit);
    }
}
