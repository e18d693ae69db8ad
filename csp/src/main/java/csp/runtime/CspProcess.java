package csp.runtime;

import csp.Body;
import csp.Cancelled;
import csp.Proc;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A process as the library sees it, or a plain thread that uses the library as a guest. It is a
 * synchronizer that opens when the process ends.
 */
public final class CspProcess extends Synchronizer implements Proc {
    /** What a process means to its scope. */
    public enum Role {
        /** Runs the body of a {@code run}. */
        MAIN,
        /** The scope waits for it, and fails if it fails. */
        CHILD,
        /** The scope waits for it, but outlives its failure. */
        ISOLATED,
        /** A timer or source of the library's, which ends when the others have. */
        BACKGROUND,
        /** A thread that the library did not start. */
        GUEST
    }

    private static final ThreadLocal<CspProcess> CURRENT = ThreadLocal.withInitial(CspProcess::guest);

    final AdaptiveSpinner spinner = new AdaptiveSpinner();
    private final Scope scope;
    private final Role role;
    private final Body body;
    private volatile @Nullable Thread thread;
    private volatile @Nullable Wait waiting;
    private volatile boolean cancelled;
    private volatile boolean ended;
    private volatile @Nullable Throwable failure;

    CspProcess(Scope scope, Role role, @Nullable String name, Body body) {
        super("process", name);
        this.scope = scope;
        this.role = role;
        this.body = body;
    }

    public static CspProcess current() {
        return CURRENT.get();
    }

    private static CspProcess guest() {
        Thread thread = Thread.currentThread();
        String name = thread.getName().isEmpty() ? "a plain thread" : thread.getName();
        CspProcess guest = new CspProcess(Scope.OUTSIDE, Role.GUEST, name, () -> {});
        guest.thread = thread;
        return guest;
    }

    public Scope scope() {
        return scope;
    }

    public Role role() {
        return role;
    }

    public Scheduler scheduler() {
        return scope.scheduler();
    }

    /** Null until the process has started. */
    public @Nullable Thread thread() {
        return thread;
    }

    /** The whole life of the process. Its scheduler calls this once, on a new thread. */
    public void live() {
        CURRENT.set(this);
        thread = Thread.currentThread();
        if (cancelled) {
            scheduler().interrupt(this);
        }
        try {
            body.call();
        } catch (Throwable thrown) {
            scheduler().touch(this, false);
            // A scope cancels one process after another, and the first can pass the news on.
            if (!(cancelled || scope.isShuttingDown()) || !isCancellation(thrown)) {
                failure = thrown;
            }
        }
        scheduler().ending();
        changeQuietly(() -> ended = true);
        scope.ended(this, failure);
    }

    /** Cancellation reaches code outside the library as an interrupt, which it may wrap. */
    public static boolean isCancellation(Throwable thrown) {
        Throwable cause = thrown;
        for (int depth = 0; cause != null && depth < 16; depth++, cause = cause.getCause()) {
            if (cause instanceof Cancelled
                    || cause instanceof InterruptedException
                    || (cause instanceof IOException && Thread.currentThread().isInterrupted())) {
                return true;
            }
        }
        return false;
    }

    /** For a failure that nobody else will hear of. */
    public void printDeath(Throwable cause) {
        String line = SourceLine.in(cause.getStackTrace());
        System.err.println(this + " died of " + cause + (line.isEmpty() ? "" : " at " + line));
    }

    public void throwIfCancelled() {
        if (isCancelled()) {
            throw new Cancelled();
        }
    }

    /** Only the process itself may ask. For a plain thread, an interrupt is its cancellation. */
    public boolean isCancelled() {
        scheduler().touch(this, false);
        return cancelled || Thread.currentThread().isInterrupted();
    }

    /** Announces a wait. Call it with the queue's lock held, before any ticket is queued. */
    public Wait startWaiting(Op op, Object target, long deadline, boolean cancellable) {
        Wait wait = new Wait(this, op, target, deadline, cancellable);
        waiting = wait;
        // cancelQuietly sets the flag and then reads the wait, so one of us sees the other.
        if (cancelled) {
            wait.cancel();
        }
        return wait;
    }

    /** A time too far off to count in nanoseconds is never. */
    public long deadlineAfter(Duration duration) {
        long now = scheduler().now();
        long nanos = Math.max(0, TimeUnit.NANOSECONDS.convert(duration));
        return nanos >= Scheduler.FOREVER - now ? Scheduler.FOREVER : now + nanos;
    }

    void stopWaiting() {
        waiting = null;
    }

    public @Nullable Wait waiting() {
        return waiting;
    }

    /** The wait that this process cannot leave by itself, if it is in one. */
    public @Nullable Wait stuckIn() {
        Wait wait = waiting;
        return wait != null && wait.isStuck() ? wait : null;
    }

    /** Cancels without taking a step, as a scope does when it winds up. */
    public void cancelQuietly() {
        scheduler().touch(this, !cancelled);
        if (cancelled || ended) {
            return;
        }
        cancelled = true;
        Wait wait = waiting;
        if (wait != null) {
            wait.cancel();
        }
        scheduler().interrupt(this);
    }

    /** What the process has died of so far, read without taking a step. */
    public @Nullable Throwable causeOfDeath() {
        return failure;
    }

    boolean hasEnded() {
        return ended;
    }

    @Override
    protected boolean admits(Op op, int amount) {
        return ended;
    }

    @Override
    public String toString() {
        return givenName == null ? "a process" : givenName;
    }

    @Override
    public void join() {
        enter(Op.JOIN, 0);
    }

    /** Cancels the process and waits for its end, even if the caller has been cancelled too. */
    public void stop() {
        cancel();
        if (current() != this) {
            outlast();
        }
    }

    /** Waits for the process's end, even if the caller has been cancelled. */
    public void outlast() {
        enter(Op.JOIN, 0, false);
    }

    /** Starts a process of the library's own, which its run does not wait for but ends. */
    public static CspProcess background(String name, Body body) {
        return current().scope().start(Role.BACKGROUND, name, body);
    }

    @Override
    public void cancel() {
        Scheduler caller = current().scheduler();
        caller.step(Op.CANCEL, this);
        cancelQuietly();
        caller.did(Op.CANCEL, this, null);
    }

    @Override
    public boolean isAlive() {
        Scheduler caller = current().scheduler();
        caller.step(Op.JOIN, this);
        boolean over = ended && caller.endIsVisible(this);
        caller.did(over ? Op.JOIN : Op.MISS, this, null);
        return !over;
    }

    @Override
    public Optional<Throwable> failure() {
        return isAlive() ? Optional.empty() : Optional.ofNullable(failure);
    }
}
