package csp;

import static java.util.Objects.requireNonNull;

import csp.runtime.CspProcess;
import csp.runtime.Named;
import csp.runtime.Op;
import csp.runtime.Scheduler;
import csp.runtime.Ticket;
import csp.runtime.Wait;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A channel: values come out in the order they went in, each to exactly one receiver. Processes and
 * plain threads can both use it. It carries no nulls.
 */
public final class Chan<T> extends Named implements SendChan<T>, ReceiveChan<T> {
    final Exchange exchange;

    private Chan(@Nullable String name, Buffering buffering) {
        this("channel", name, new Exchange(buffering));
    }

    Chan(String kind, @Nullable String name, Exchange exchange) {
        super(kind, name);
        this.exchange = exchange;
    }

    /** A channel with no storage: a send and a receive wait for each other. */
    public static <T> Chan<T> unbuffered() {
        return new Chan<>(null, Buffering.NONE);
    }

    /** The same, with a name for reports. */
    public static <T> Chan<T> unbuffered(String name) {
        return new Chan<>(name, Buffering.NONE);
    }

    /** A channel whose senders wait only while it holds {@code capacity} values. */
    public static <T> Chan<T> buffered(int capacity) {
        return new Chan<>(null, Buffering.of(capacity));
    }

    /** The same, with a name for reports. */
    public static <T> Chan<T> buffered(String name, int capacity) {
        return new Chan<>(name, Buffering.of(capacity));
    }

    /** A channel with any kind of buffer, such as one that drops values rather than wait. */
    public static <T> Chan<T> with(Buffering buffering) {
        return new Chan<>(null, buffering);
    }

    /** The same, with a name for reports. */
    public static <T> Chan<T> with(String name, Buffering buffering) {
        return new Chan<>(name, buffering);
    }

    static <T> Chan<T> behind(ReceiveChan<T> end) {
        return end instanceof Feed<T> feed ? feed.channel : (Chan<T>) end;
    }

    /** This channel, typed so that the compiler refuses a receive. */
    public SendChan<T> sendOnly() {
        return this;
    }

    /** This channel, typed so that the compiler refuses a send or a close. */
    public ReceiveChan<T> receiveOnly() {
        return this;
    }

    @Override
    public void send(T value) {
        finishSend(transfer(Op.SEND, refuseNull(value), true));
    }

    @Override
    public boolean trySend(T value) {
        Object result = transfer(Op.SEND, refuseNull(value), false);
        finishSend(result);
        return result != null;
    }

    @Override
    public T receive() {
        T value = valueOf(transfer(Op.RECEIVE, null, true));
        if (value == null) {
            throw ClosedChanException.onReceive(this);
        }
        return value;
    }

    @Override
    public Optional<T> receiveOrEmpty() {
        return Optional.ofNullable(valueOf(transfer(Op.RECEIVE, null, true)));
    }

    @Override
    public Optional<T> tryReceive() {
        return Optional.ofNullable(valueOf(transfer(Op.RECEIVE, null, false)));
    }

    @Override
    public void close() {
        if (!end(null)) {
            throw ClosedChanException.onClose(this);
        }
    }

    @Override
    public void fail(Throwable failure) {
        if (!end(requireNonNull(failure))) {
            throw ClosedChanException.onClose(this);
        }
    }

    /** Closes, and says whether the channel was still open. */
    boolean end(@Nullable Throwable failure) {
        Scheduler scheduler = CspProcess.current().scheduler();
        step(scheduler, Op.CLOSE, true);
        boolean wasOpen = exchange.close(failure);
        scheduler.did(wasOpen ? Op.CLOSE : Op.FIND_CLOSED, this, null);
        return wasOpen;
    }

    @Override
    public int size() {
        Scheduler scheduler = CspProcess.current().scheduler();
        scheduler.step(Op.QUERY, this);
        int size = exchange.size();
        scheduler.did(Op.QUERY, this, "size");
        return size;
    }

    @Override
    public int capacity() {
        return exchange.capacity;
    }

    /** Its {@code hasNext} waits for a value and takes it, so do not call that and walk away. */
    @Override
    public Iterator<T> iterator() {
        return new Iterator<>() {
            private @Nullable T taken;

            @Override
            public boolean hasNext() {
                if (taken == null) {
                    taken = receiveOrEmpty().orElse(null);
                }
                return taken != null;
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException(Chan.this + " is closed and empty");
                }
                T value = requireNonNull(taken);
                taken = null;
                return value;
            }
        };
    }

    /** Returns as {@link Exchange#attempt} does; null only if it was not to wait. */
    private @Nullable Object transfer(Op op, @Nullable Object value, boolean mayWait) {
        CspProcess self = CspProcess.current();
        step(self.scheduler(), op, mayWait || (op == Op.SEND && exchange.capacity == Integer.MAX_VALUE));
        Object result;
        Wait wait = null;
        Ticket ticket = null;
        // tag::transfer[]
        exchange.lock();
        try {
            if (mayWait) {
                self.throwIfCancelled();
            }
            result = exchange.attempt(op, value);
            if (result == null && mayWait) {
                wait = self.startWaiting(op, this, Scheduler.FOREVER, true);
                ticket = exchange.enqueue(op, wait, value);
            }
        } finally {
            exchange.unlock();
        }
        if (wait != null && ticket != null) {
            try {
                wait.await(exchange.capacity);
            } catch (RuntimeException | Error gaveUp) {
                exchange.withdraw(op, ticket);
                throw gaveUp;
            }
            result = ticket.value();
        }
        // end::transfer[]
        report(self.scheduler(), op, result);
        return result;
    }

    private void step(Scheduler scheduler, Op op, boolean inLine) {
        if (inLine && exchange.isPlainQueue()) {
            scheduler.stepInLine(op, this);
        } else {
            scheduler.step(op, this);
        }
    }

    void report(Scheduler scheduler, Op op, @Nullable Object result) {
        Op done = result == null ? Op.MISS : Exchange.isClosedMark(result) ? Op.FIND_CLOSED : op;
        scheduler.did(done, this, result);
    }

    void finishSend(@Nullable Object result) {
        if (Exchange.isClosedMark(result)) {
            throw ClosedChanException.onSend(this);
        }
    }

    /** Only values of type T are ever sent. */
    @SuppressWarnings("unchecked")
    @Nullable
    T valueOf(@Nullable Object result) {
        Exchange.throwIfFailed(result);
        return Exchange.isClosedMark(result) ? null : (T) result;
    }

    static <T> T refuseNull(T value) {
        return requireNonNull(value, "a channel cannot carry null; close it to say there is no more");
    }
}
