package csp;

import csp.runtime.CspProcess;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * A channel whose receiver can hang up. Closing it stops whatever fills it, so open it in a
 * {@code try}; one that is left open is stopped when its run ends.
 */
public sealed class Feed<T> implements ReceiveChan<T>, AutoCloseable permits Alarm, Ticker {
    final Chan<T> channel;
    private final Runnable hangUp;

    /** The action is run at each {@link #close}, and should stop the channel's sender. */
    public Feed(ReceiveChan<T> channel, Runnable hangUp) {
        this.channel = Chan.behind(channel);
        this.hangUp = hangUp;
    }

    /**
     * Starts a process that fills a channel. When the producer returns the channel is closed, and if
     * it throws, the receiver gets the exception.
     */
    public static <T> Feed<T> start(String name, Buffering buffering, Consumer<SendChan<T>> producer) {
        Chan<T> channel = Chan.with(name, buffering);
        AtomicBoolean hungUp = new AtomicBoolean();
        CspProcess process = CspProcess.background(name + "'s feeder", () -> {
            try {
                producer.accept(channel);
                channel.end(null);
            } catch (RuntimeException | Error failure) {
                CspProcess.current().scheduler().touch(hungUp, false);
                channel.end(hungUp.get() ? null : failure);
            }
        });
        return new Feed<>(channel, () -> {
            CspProcess.current().scheduler().touch(hungUp, true);
            hungUp.set(true);
            process.stop();
        });
    }

    /** Stops the producer, and waits until it has stopped. Closing twice does no harm. */
    @Override
    public void close() {
        hangUp.run();
    }

    @Override
    public T receive() {
        return channel.receive();
    }

    @Override
    public Optional<T> receiveOrEmpty() {
        return channel.receiveOrEmpty();
    }

    @Override
    public Optional<T> tryReceive() {
        return channel.tryReceive();
    }

    @Override
    public int size() {
        return channel.size();
    }

    @Override
    public int capacity() {
        return channel.capacity();
    }

    @Override
    public Iterator<T> iterator() {
        return channel.iterator();
    }
}
