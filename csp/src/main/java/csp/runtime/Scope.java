package csp.runtime;

import csp.Body;
import csp.Cancelled;
import csp.ProcessFailedException;
import csp.StuckException;
import csp.runtime.CspProcess.Role;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The processes of one {@code run}. It ends when the last of them has; the first failure cancels
 * the rest, and is what {@code run} throws.
 */
public final class Scope {
    /** Holds whatever is started outside any run. It never ends, and outlives every failure. */
    static final Scope OUTSIDE = new Scope(LiveScheduler.INSTANCE, null);

    private static final int MOST_SUPPRESSED = 8;
    private static volatile boolean interactive;

    private final Scheduler scheduler;
    private final @Nullable CspProcess caller;
    private final Set<CspProcess> living = new LinkedHashSet<>();
    private final TicketQueue awaitingEnd = new TicketQueue();
    private int working;
    private boolean cancelled;
    private @Nullable CspProcess main;
    private @Nullable Throwable failure;

    private Scope(Scheduler scheduler, @Nullable CspProcess caller) {
        this.scheduler = scheduler;
        this.caller = caller;
    }

    /** Lets processes be started outside any run from now on, as they are at a JShell prompt. */
    public static void allowInteractiveUse() {
        interactive = true;
    }

    /** Starts a scope that nobody waits in: its scheduler sees for itself when it is over. */
    public static Scope root(Scheduler scheduler, Body body) {
        Scope scope = new Scope(scheduler, null);
        scope.start(Role.MAIN, "main", body);
        return scope;
    }

    /** Runs the body in a new scope under the caller's scheduler, and waits for the scope's end. */
    public static void run(Body body) {
        CspProcess caller = CspProcess.current();
        caller.throwIfCancelled();
        Scope scope = new Scope(caller.scheduler(), caller);
        Wait end = caller.startWaiting(Op.RUN, scope, Scheduler.FOREVER, false);
        scope.awaitingEnd.add(end, null);
        scope.start(Role.MAIN, caller.role() == Role.GUEST ? "main" : caller.givenName, body);
        end.await();
        caller.scheduler().did(Op.RUN, scope, null);
        switch (scope.failure()) {
            case null -> caller.throwIfCancelled();
            case StuckException stuck -> throw SourceLine.thrownHere(stuck);
            case ProcessFailedException death -> throw SourceLine.thrownHere(death);
            case RuntimeException unchecked -> throw SourceLine.passedOn(unchecked);
            case Error error -> throw SourceLine.passedOn(error);
            case Throwable checked -> throw SourceLine.thrownHere(new ProcessFailedException("main", checked));
        }
    }

    public Scheduler scheduler() {
        return scheduler;
    }

    /** The process that called {@code run}, and that stands still while the main process runs. */
    @Nullable
    CspProcess caller() {
        return caller;
    }

    /** Starts a process. In a scope that is winding up, it starts out cancelled. */
    public CspProcess start(Role role, @Nullable String name, Body body) {
        if (role != Role.BACKGROUND) {
            requireRun();
        }
        CspProcess proc = new CspProcess(this, role, name, body);
        boolean windingUp;
        synchronized (this) {
            living.add(proc);
            working += role == Role.BACKGROUND ? 0 : 1;
            main = role == Role.MAIN ? proc : main;
            windingUp = cancelled;
        }
        scheduler.spawn(proc);
        if (windingUp) {
            proc.cancelQuietly();
        }
        return proc;
    }

    /** Throws unless the user's processes may be started here. */
    public void requireRun() {
        if (this == OUTSIDE && !interactive) {
            throw new IllegalStateException(
                    "A process can only be started from inside run(() -> { ... }), which waits for it.");
        }
    }

    /** What {@code run} will throw. */
    public synchronized @Nullable Throwable failure() {
        return failure;
    }

    void ended(CspProcess proc, @Nullable Throwable cause) {
        if (cause != null) {
            reportDeath(proc, cause);
        }
        boolean onlyBackgroundLeft;
        synchronized (this) {
            living.remove(proc);
            working -= proc.role() == Role.BACKGROUND ? 0 : 1;
            onlyBackgroundLeft = working == 0 && this != OUTSIDE;
            if (living.isEmpty()) {
                awaitingEnd.serveAll(null);
            }
        }
        if (onlyBackgroundLeft) {
            cancel();
        }
    }

    private void reportDeath(CspProcess proc, Throwable cause) {
        if (this == OUTSIDE || proc.role() == Role.ISOLATED) {
            proc.printDeath(cause);
        } else if (proc.role() == Role.MAIN && !(cause instanceof Cancelled)) {
            fail(cause);
        } else {
            fail(new ProcessFailedException(proc.toString(), cause));
        }
    }

    void fail(Throwable cause) {
        scheduler.touch(this, true);
        synchronized (this) {
            if (failure == null) {
                failure = cause;
            } else if (!failure.equals(cause) && failure.getSuppressed().length < MOST_SUPPRESSED) {
                failure.addSuppressed(cause);
            }
        }
        cancel();
    }

    void cancel() {
        List<CspProcess> victims;
        synchronized (this) {
            scheduler.touch(this, !cancelled);
            victims = cancelled ? List.of() : List.copyOf(living);
            cancelled = true;
        }
        victims.forEach(CspProcess::cancelQuietly);
    }

    synchronized boolean mainLives() {
        return main != null && !main.hasEnded();
    }

    /** False for what holds the processes that were started outside any run. */
    public boolean isRun() {
        return this != OUTSIDE;
    }

    synchronized boolean isShuttingDown() {
        return cancelled;
    }

    public synchronized List<CspProcess> living() {
        return List.copyOf(living);
    }

    synchronized boolean all(Predicate<CspProcess> test) {
        return living.stream().allMatch(test);
    }
}
