package csp;

import static java.util.Objects.requireNonNull;

import csp.runtime.CspProcess;
import csp.runtime.Guard;
import csp.runtime.Op;
import csp.runtime.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Says whether some work is still wanted. Pass it down to all that take part, and each can wait for
 * its end with {@link Csp#onDone}. It is done once it is cancelled, its deadline passes, or the context
 * that it was derived from is done. That is for good, and the first cause stands.
 *
 * <p>A context only tells: it interrupts nobody, and each process picks the places at which it looks.
 * {@link Proc#cancel} is the opposite, and stops one process at whatever it waits for. {@link
 * Csp#perform(Context, java.util.concurrent.Callable)} and {@link JobGroup} turn the first into the second.
 *
 * <p>A parent holds on to what is derived from it, so close that when its work is over: {@code try
 * (Context brief = parent.withTimeout(limit)) { ... }}
 */
public final class Context implements AutoCloseable {
    private static final int FEW_CHILDREN = 16;

    private final @Nullable Context parent;
    private final @Nullable String name;
    private final ContextExchange expiry;
    private final Chan<Void> done;

    /** Guards the three fields below. */
    private final Guard family = new Guard();

    private final Set<Context> children = new LinkedHashSet<>();
    private int sweepAt = FEW_CHILDREN;
    private @Nullable Exception passedDown;

    /** A context with no parent and no deadline. */
    public Context() {
        this(null, null, new ContextExchange(Scheduler.FOREVER, null));
    }

    /** The same, with a name for reports. Those derived from it are named after it. */
    public Context(String name) {
        this(null, name, new ContextExchange(Scheduler.FOREVER, null));
    }

    private Context(@Nullable Context parent, @Nullable String name, ContextExchange expiry) {
        this.parent = parent;
        this.name = name;
        this.expiry = expiry;
        done = new Chan<>("context", name, expiry);
    }

    /** A context that ends with this one, and that can be cancelled without ending this one. */
    public Context child() {
        return adopt(new ContextExchange(expiry.deadline, expiry.timeout));
    }

    /** A {@link #child} that also ends after this long. It never outlasts this one's deadline. */
    public Context withTimeout(Duration limit) {
        return until(TimedExchange.deadlineAfter(limit), "timed out after " + Csp.brief(limit));
    }

    /** A {@link #child} that also ends at this time, by the clock of {@link Csp#now}. */
    public Context withDeadline(Instant deadline) {
        Csp.now(); // See TimedExchange.deadlineAfter.
        long nanos = TimeUnit.NANOSECONDS.convert(Duration.between(Instant.EPOCH, deadline));
        return until(nanos, "reached its deadline of " + deadline);
    }

    /** When it will end if nobody cancels it; empty if never. */
    public Optional<Instant> deadline() {
        return expiry.deadline == Scheduler.FOREVER
                ? Optional.empty()
                : Optional.of(Instant.EPOCH.plusNanos(expiry.deadline));
    }

    /** A channel that carries nothing, and is closed once this context is done. */
    public ReceiveChan<Void> done() {
        return done;
    }

    /** For a long computation that never waits. */
    public boolean isDone() {
        return reason("isDone") != null;
    }

    /**
     * Why it ended; empty until it has. That is a {@link TimeoutException} after a deadline, a {@link
     * CancellationException} after a plain {@link #cancel()}, or else what the canceller gave.
     */
    public Optional<Exception> cause() {
        return Optional.ofNullable(reason("cause"));
    }

    /**
     * Ends this context and then, from the top down, all that are derived from it. It never waits, works
     * in a cancelled process, and does no harm a second time.
     */
    public void cancel() {
        cancel(new CancellationException(this + " was cancelled"));
    }

    /** The same, with the {@link #cause} to give. */
    public void cancel(Exception cause) {
        record Ending(Context context, Exception cause) {}
        Deque<Ending> endings = new ArrayDeque<>();
        endings.add(new Ending(this, requireNonNull(cause, "a cause cannot be null; call cancel() for none")));
        for (Ending next = endings.poll(); next != null; next = endings.poll()) {
            Exception standing = next.context.end(next.cause);
            next.context.passDown(standing).forEach(child -> endings.add(new Ending(child, standing)));
        }
        // Only now, so that a cancel of the parent meanwhile still reaches all of ours before it returns.
        Context above = parent;
        if (above != null) {
            above.family.run(() -> above.children.remove(this));
        }
    }

    /** The same as {@link #cancel()}. */
    @Override
    public void close() {
        cancel();
    }

    @Override
    public String toString() {
        return done.toString();
    }

    private Context until(long deadline, String how) {
        return deadline < expiry.deadline
                ? adopt(new ContextExchange(deadline, new TimeoutException(this + " " + how)))
                : child();
    }

    private Context adopt(ContextExchange itsExpiry) {
        Context child = new Context(this, name, itsExpiry);
        family.run(() -> {
            if (passedDown != null) {
                itsExpiry.startEnded(passedDown);
            } else if (children.add(child) && children.size() >= sweepAt) {
                forgetExpiredChildren();
            }
        });
        return child;
    }

    /** Nothing runs when a deadline passes, so those that were never closed are found here. */
    private void forgetExpiredChildren() {
        long now = TimedExchange.now();
        children.removeIf(child -> child.expiry.deadline <= now);
        sweepAt = 2 * children.size() + FEW_CHILDREN;
    }

    private Exception end(Exception cause) {
        Scheduler scheduler = CspProcess.current().scheduler();
        scheduler.step(Op.CANCEL, done);
        Exception standing = expiry.end(cause);
        scheduler.did(Op.CANCEL, done, null);
        return standing;
    }

    private List<Context> passDown(Exception cause) {
        return family.call(() -> {
            passedDown = cause;
            return List.copyOf(children);
        });
    }

    private @Nullable Exception reason(String call) {
        Scheduler scheduler = CspProcess.current().scheduler();
        scheduler.step(Op.QUERY, done);
        Exception reason = expiry.reason();
        scheduler.did(Op.QUERY, done, call);
        return reason;
    }
}
