package csp.flow;

import static csp.Csp.onSend;
import static csp.Csp.select;
import static java.util.Objects.requireNonNull;

import csp.Buffering;
import csp.Chan;
import csp.ClosedChanException;
import csp.Feed;
import csp.Mutex;
import csp.Sink;
import csp.runtime.CspProcess;
import csp.runtime.Guard;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Hands each value to everybody who has subscribed to it, all in one order. A send returns when all
 * have taken the value, so a slow subscriber slows the rest unless its buffer drops values. A value
 * that nobody has subscribed to is dropped.
 */
public final class Broadcast<T> implements Sink<T> {
    private record Subscriber<T>(Predicate<Object> wants, Chan<T> values) {}

    private final Function<? super T, ?> topicOf;
    private final Mutex sending = new Mutex("broadcast's turn");
    private final Guard guard = new Guard();
    private final Set<Subscriber<T>> subscribers = new LinkedHashSet<>();

    /** How to end a subscriber's channel, once the broadcast has ended. */
    private Optional<Consumer<Sink<T>>> ending = Optional.empty();

    private Broadcast(Function<? super T, ?> topicOf) {
        this.topicOf = topicOf;
    }

    public static <T> Broadcast<T> toAll() {
        return new Broadcast<>(_ -> "everything");
    }

    /** A broadcast in which each value has a topic. Topics are compared with {@code equals}. */
    public static <T> Broadcast<T> byTopic(Function<? super T, ?> topicOf) {
        return new Broadcast<>(topicOf);
    }

    /** Every value from now on. Close the feed to unsubscribe. */
    public Feed<T> subscribe(Buffering buffering) {
        return subscribe(_ -> true, buffering);
    }

    /** The values with this topic from now on. Close the feed to unsubscribe. */
    public Feed<T> subscribeTo(Object topic, Buffering buffering) {
        return subscribe(topic::equals, buffering);
    }

    private Feed<T> subscribe(Predicate<Object> wants, Buffering buffering) {
        Subscriber<T> subscriber = new Subscriber<>(wants, Chan.with("subscription", buffering));
        guard.call(() -> {
                    if (ending.isEmpty()) {
                        subscribers.add(subscriber);
                    }
                    return ending;
                })
                .ifPresent(end -> end.accept(subscriber.values));
        return new Feed<>(subscriber.values, () -> {
            if (guard.call(() -> subscribers.remove(subscriber))) {

                subscriber.values.close();
            }
        });
    }

    /** Throws {@link IllegalStateException} if the broadcast is closed. */
    @Override
    public void send(T value) {
        Object topic = topicOf.apply(requireNonNull(value, "a broadcast cannot carry null"));
        sending.lock();
        try {
            List<Subscriber<T>> owed = guard.call(this::whileOpen);
            owed.removeIf(subscriber -> !subscriber.wants.test(topic) || offer(subscriber, value));
            while (!owed.isEmpty()) {
                awaitAny(owed, value);
            }
        } finally {
            sending.unlock();
        }
    }

    /** Waits on them all at once, so that one process can read several subscriptions in any order. */
    private void awaitAny(List<Subscriber<T>> owed, T value) {
        try {
            select(owed.stream()
                    .map(subscriber -> onSend(subscriber.values, value).then(() -> owed.remove(subscriber)))
                    .toList());
        } catch (ClosedChanException somebodyLeft) {
            owed.removeIf(subscriber -> offer(subscriber, value));
        }
    }

    /** Whether the subscriber is dealt with. */
    private boolean offer(Subscriber<T> subscriber, T value) {
        try {
            return subscriber.values.trySend(value);
        } catch (ClosedChanException unsubscribed) {
            return true;
        }
    }

    @Override
    public void close() {
        end(Sink::close);
    }

    @Override
    public void fail(Throwable failure) {
        end(values -> values.fail(failure));
    }

    private void end(Consumer<Sink<T>> how) {
        guard.call(() -> {
                    List<Subscriber<T>> last = whileOpen();
                    subscribers.clear();
                    ending = Optional.of(how);
                    return last;
                })
                .forEach(subscriber -> how.accept(subscriber.values));
    }

    private List<Subscriber<T>> whileOpen() {
        if (ending.isPresent()) {
            throw new IllegalStateException("the broadcast is closed");
        }
        return new ArrayList<>(subscribers);
    }

    /** Starts the source, and wraps the subscriptions so that closing the last of them stops it. */
    List<Feed<T>> serve(Source<T> source, List<Feed<T>> subscriptions) {
        CspProcess process = CspProcess.background("broadcaster", () -> {
            try {
                source.forEach(this::send);
                close();
            } catch (RuntimeException | Error failure) {
                fail(failure);
            }
        });
        return subscriptions.stream()
                .map(subscription -> new Feed<>(subscription, () -> {
                    subscription.close();
                    if (guard.call(subscribers::isEmpty)) {
                        process.stop();
                    }
                }))
                .toList();
    }
}
