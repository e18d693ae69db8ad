package csp.flow;

import static java.util.Objects.requireNonNull;

import csp.Body;
import csp.Buffering;
import csp.ClosedChanException;
import csp.Csp;
import csp.Feed;
import csp.ReceiveChan;
import csp.Sink;
import csp.runtime.CspProcess;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Gatherer;
import java.util.stream.Gatherers;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A recipe for a stream of values. Nothing runs until something consumes it, and each consumer runs
 * it afresh. It carries no nulls.
 *
 * <p>Every operator keeps three promises. An exception anywhere upstream is thrown, as it is, to
 * the consumer. However the consumer finishes, all that was producing for it has stopped by the time
 * it returns. And nothing is buffered beyond a value or two unless you ask, with {@link #buffer}.
 *
 * <p>Stages run in the consumer's process, one value at a time. Those that must wait for two things
 * at once give each input a process, which reads one value ahead; a bare channel needs none.
 */
public final class Source<T> {
    /** Makes a source's values. */
    @FunctionalInterface
    public interface Producer<T> {
        /** If the consumer has had enough, {@code out} throws an {@link Error}: let it pass. */
        void produce(Consumer<T> out) throws Exception;
    }

    /** The two sides of a {@link #split}. Each needs a reader, or to be closed. */
    public record Split<T>(Feed<T> matching, Feed<T> rest) {}

    /** Unwinds a producer whose consumer has had enough. */
    private static final class Enough extends Error {
        private static final long serialVersionUID = 1;

        Enough() {
            super("the consumer has had enough", null, false, false);
        }
    }

    private static final Buffering USUAL_DELAY_LINE = Buffering.of(1_024);

    private final Producer<T> producer;
    private final @Nullable ReceiveChan<T> bareChannel;

    private Source(Producer<T> producer, @Nullable ReceiveChan<T> bareChannel) {
        this.producer = producer;
        this.bareChannel = bareChannel;
    }

    // Making a source.

    /** Whatever the producer passes to its consumer, ending when it returns. */
    public static <T> Source<T> generate(Producer<T> producer) {
        return new Source<>(requireNonNull(producer), null);
    }

    /** Ends at once. */
    public static <T> Source<T> empty() {
        return generate(_ -> {});
    }

    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T> Source<T> of(T... values) {
        return from(List.of(values));
    }

    /** A collection's values, or a channel's until it is closed. It never closes the channel. */
    public static <T> Source<T> from(Iterable<T> values) {
        return new Source<>(values::forEach, values instanceof ReceiveChan<T> channel ? channel : null);
    }

    /** A stream's values. The stream is closed at the end, so this can be consumed only once. */
    public static <T> Source<T> from(Stream<T> values) {
        return generate(out -> {
            try (values) {
                values.sequential().forEachOrdered(out);
            }
        });
    }

    /** A publisher's values, requested one at a time. */
    public static <T> Source<T> from(Flow.Publisher<T> publisher) {
        return generate(Subscribing.to(publisher));
    }

    /** The stage's value, none if that is null, or its failure. Stopping leaves the stage running. */
    public static <T> Source<T> from(CompletionStage<T> stage) {
        return fromResult(stage::whenComplete);
    }

    /** The first value that the callback is given. Later calls are ignored. */
    public static <T> Source<T> fromCallback(Consumer<Consumer<T>> start) {
        return fromResult(callback -> start.accept(value -> callback.accept(value, null)));
    }

    /** The same, for a callback that takes a value and a failure, of which one is null. */
    public static <T> Source<T> fromResult(Consumer<BiConsumer<@Nullable T, @Nullable Throwable>> start) {
        return generate(Callbacks.<T>once(start));
    }

    /**
     * What a listener is told, from being added until the consumer stops, when it is removed. The
     * buffering says what becomes of events that come too fast: one that waits holds up their sender.
     */
    public static <T> Source<T> fromEvents(
            Consumer<Consumer<T>> add, Consumer<Consumer<T>> remove, Buffering buffering) {
        return generate(Callbacks.events(add, remove, buffering));
    }

    /** One value, after a wait. */
    public static <T> Source<T> later(Duration wait, T value) {
        return generate(out -> {
            Csp.sleep(wait);
            out.accept(value);
        });
    }

    /** The same value at the end of each period, for ever. */
    public static <T> Source<T> every(Duration period, T value) {
        return poll(period, () -> value);
    }

    /** What the supplier answers at the end of each period, for ever. */
    public static <T> Source<T> poll(Duration period, Supplier<? extends T> supplier) {
        return periodically(period, out -> out.send(supplier.get()));
    }

    /**
     * Calls the handler at the end of each period, until it closes the sink. The beat does not drift;
     * after a slow consumer it starts again from then, and does not catch up.
     */
    public static <T> Source<T> periodically(Duration period, Consumer<Sink<T>> handler) {
        return generate(Timing.periodically(positive(period), handler));
    }

    /** The values a period apart, the first after one period. A slow consumer loses none. */
    public static <T> Source<T> spaced(Duration period, Iterable<T> values) {
        return generate(Timing.spaced(positive(period), values));
    }

    /** The values of all, as they come. It ends when all have. */
    public static <T> Source<T> merge(List<Source<T>> sources) {
        return generate(Joins.merge(List.copyOf(sources)));
    }

    /** Lists of one value from each. It ends as soon as one of them has no more to give. */
    public static <T> Source<List<T>> zip(List<Source<T>> sources) {
        return generate(Joins.zip(List.copyOf(sources)));
    }

    /** The latest of each, whenever one of them has a value, once all have had one. It ends when all have. */
    public static <T> Source<List<T>> combine(List<Source<T>> sources) {
        return generate(Joins.combine(List.copyOf(sources)));
    }

    // Value by value.

    public <R> Source<R> map(Function<? super T, ? extends R> function) {
        return generate(out -> forEach(value -> out.accept(function.apply(value))));
    }

    public Source<T> filter(Predicate<? super T> test) {
        return flatMap(value -> test.test(value) ? List.<T>of(value) : List.<T>of());
    }

    /** All the values that the function makes of each. */
    public <R> Source<R> flatMap(Function<? super T, ? extends Iterable<? extends R>> function) {
        return generate(out -> forEach(value -> function.apply(value).forEach(out)));
    }

    /**
     * A map that works on several values at once, each in a process, and keeps their order. A result
     * counts towards the limit until it has been passed on, so one slow value holds up new ones.
     */
    public <R> Source<R> mapParallel(int most, Function<? super T, ? extends R> function) {
        return generate(new Parallel<T, R>(this, atLeast(1, most), function));
    }

    /** Prints what passes, and how it ends, on standard output. */
    public Source<T> log(String label) {
        return generate(out -> {
            forEach(value -> {
                System.out.println(label + ": " + value);
                out.accept(value);
            });
            System.out.println(label + " has ended");
        });
    }

    /** Runs all that is upstream in a process of its own, which can get this far ahead. */
    public Source<T> buffer(Buffering buffering) {
        return generate(out -> {
            try (Feed<T> feed = open(buffering)) {
                feed.forEach(out);
            }
        });
    }

    // With a memory.

    /** Any gatherer, such as those of {@link Gatherers}. */
    public <R> Source<R> gather(Gatherer<? super T, ?, R> gatherer) {
        return generate(Stateful.gather(this, gatherer));
    }

    /** The first values. It neither waits for nor asks for one more. */
    public Source<T> take(long count) {
        return atLeast(0, count) == 0 ? empty() : generate(Stateful.take(this, count));
    }

    /** Ends at the first value that fails the test, which is lost. */
    public Source<T> takeWhile(Predicate<? super T> test) {
        return generate(out -> forEachWhile(value -> {
            boolean passes = test.test(value);
            if (passes) {
                out.accept(value);
            }
            return passes;
        }));
    }

    public Source<T> skip(long count) {
        return generate(Stateful.skip(this, atLeast(0, count)));
    }

    public Source<T> skipWhile(Predicate<? super T> test) {
        return generate(Stateful.skipWhile(this, test));
    }

    /** Leaves out a value that equals the one before it. */
    public Source<T> skipRepeats() {
        return generate(Stateful.skipRepeats(this));
    }

    /** Only the last value, at the end. */
    public Source<T> last() {
        return generate(out -> this.<Optional<T>>reduce(Optional.empty(), (_, value) -> Optional.of(value))
                .ifPresent(out));
    }

    /** A running fold. The seed itself is not passed on. */
    public <R> Source<R> scan(R seed, BiFunction<? super R, ? super T, ? extends R> function) {
        return gather(Gatherers.<T, R>scan(() -> seed, function));
    }

    /** A running fold that starts with the first value. */
    public Source<T> scan(BinaryOperator<T> function) {
        return generate(Stateful.scan(this, function));
    }

    /** What the function makes of each value and the one before, from the second on. */
    public <R> Source<R> diff(BiFunction<? super T, ? super T, ? extends R> function) {
        return pairs().map(pair -> function.apply(pair.getFirst(), pair.getLast()));
    }

    /** The same, with a seed to stand before the first. */
    public <R> Source<R> diff(T seed, BiFunction<? super T, ? super T, ? extends R> function) {
        return from(List.of(seed)).concat(this).diff(function);
    }

    /** Each value with the one before it, from the second on. */
    public Source<List<T>> pairs() {
        return gather(Gatherers.<T>windowSliding(2)).filter(window -> window.size() == 2);
    }

    // In batches. None is ever empty.

    /** Lists of this size, of which the last may be short. */
    public Source<List<T>> batch(int size) {
        return generate(Batches.ofSize(this, atLeast(1, size)));
    }

    /** Runs of values whose keys are equal. */
    public Source<List<T>> batchBy(Function<? super T, ?> key) {
        return generate(Batches.byKey(this, key));
    }

    /** Adds each value to a batch, and passes that on if the value fails the test, or at the end. */
    public Source<List<T>> batchWhile(Predicate<? super T> test) {
        return batchWhile(test, Leftovers.KEEP);
    }

    public Source<List<T>> batchWhile(Predicate<? super T> test, Leftovers leftovers) {
        return generate(Batches.whileTrue(this, test, leftovers));
    }

    /** Passes on what has come so far at each of the other's values, and at our end. */
    public Source<List<T>> batchOn(Source<?> flushes) {
        return batchOn(flushes, Leftovers.KEEP);
    }

    public Source<List<T>> batchOn(Source<?> flushes, Leftovers leftovers) {
        return generate(Batches.on(this, flushes, leftovers));
    }

    // With another source.

    /** Our values, and then the other's. */
    public Source<T> concat(Source<? extends T> next) {
        return generate(out -> {
            forEach(out);
            next.forEach(out);
        });
    }

    /** See {@link #merge(List)}. */
    public Source<T> merge(Source<T> other) {
        return merge(List.of(this, other));
    }

    /** See {@link #zip(List)}. */
    public <U, R> Source<R> zip(Source<U> other, BiFunction<? super T, ? super U, ? extends R> function) {
        return Joins.ofTwo(Source::zip, this, other, function);
    }

    /** See {@link #combine(List)}. */
    public <U, R> Source<R> combine(Source<U> other, BiFunction<? super T, ? super U, ? extends R> function) {
        return Joins.ofTwo(Source::combine, this, other, function);
    }

    /** The values that come while the synchronizer's latest is true. It starts out shut. */
    public Source<T> filterBy(Source<Boolean> synchronizer) {
        return generate(Controlled.filterBy(this, synchronizer));
    }

    /** Our latest value, if there has been one, at each of the other's. It ends when the other does. */
    public Source<T> sampledBy(Source<?> ticks) {
        return generate(Controlled.sampledBy(this, ticks));
    }

    /** Ends at the other's first value, without waiting for our next. */
    public Source<T> takeUntil(Source<?> signal) {
        return generate(Controlled.takeUntil(this, signal));
    }

    /** Ends at the other's first false, without waiting for our next. */
    public Source<T> takeWhileBy(Source<Boolean> condition) {
        return takeUntil(condition.filter(holds -> !holds));
    }

    // In time.

    /** Each value, this much later. With 1,024 on their way, it holds back the source. */
    public Source<T> delay(Duration duration) {
        return delay(duration, USUAL_DELAY_LINE);
    }

    /** The same, saying how many may be on their way. */
    public Source<T> delay(Duration duration, Buffering buffering) {
        return generate(Timing.delay(this, duration, buffering));
    }

    /** The last value of each burst, once this long has passed with no other, or the source has ended. */
    public Source<T> debounce(Duration quiet) {
        return generate(Timing.debounce(this, positive(quiet)));
    }

    /** The first value of each burst, at once. */
    public Source<T> debounceFirst(Duration quiet) {
        return generate(Timing.debounceFirst(this, positive(quiet)));
    }

    /** At most one value a period: at once if it may, and otherwise the latest when the period is up. */
    public Source<T> throttle(Duration period) {
        return generate(Timing.throttle(this, positive(period)));
    }

    // Consuming.

    /** Runs the source to its end, in this process. */
    public void forEach(Consumer<? super T> action) {
        CspProcess self = CspProcess.current();
        Body consuming = () -> producer.produce(value -> {
            // A stage that never waits would otherwise never notice.
            self.throwIfCancelled();
            action.accept(requireNonNull(value, "a source cannot carry null"));
        });
        consuming.run();
    }

    /** The same, but stopping once the action answers false. */
    public void forEachWhile(Predicate<? super T> action) {
        Enough enough = new Enough();
        try {
            forEach(value -> {
                if (!action.test(value)) {
                    throw enough;
                }
            });
        } catch (Enough thrown) {
            if (thrown != enough) {
                throw thrown;
            }
        }
    }

    public List<T> toList() {
        return into(List.of());
    }

    /** A copy of the collection, with our values added. */
    public List<T> into(Collection<? extends T> start) {
        List<T> all = new ArrayList<>(start);
        forEach(all::add);
        return Collections.unmodifiableList(all);
    }

    /** Folds all the values into one, which is the start value if there were none. */
    public <R> R reduce(R start, BiFunction<? super R, ? super T, ? extends R> function) {
        Latest<R> result = new Latest<>();
        result.set(start);
        forEach(value -> result.set(function.apply(result.get().orElseThrow(), value)));
        return result.get().orElseThrow();
    }

    public Optional<T> first() {
        return take(1).toList().stream().findFirst();
    }

    /**
     * Sends every value and then closes the target. A failure goes to the target's receivers, and is
     * thrown here only if the target is closed already. To leave it open: {@code forEach(target::send)}.
     */
    public void pipeTo(Sink<? super T> target) {
        try {
            forEach(target::send);
        } catch (RuntimeException failure) {
            try {
                target.fail(failure);
                return;
            } catch (ClosedChanException closedAlready) {
                throw failure;
            }
        }
        target.close();
    }

    /** Starts the source in a process, and returns its values as a channel: to select on, or to share. */
    public Feed<T> open() {
        return open(Buffering.NONE);
    }

    public Feed<T> open(Buffering buffering) {
        return Feed.start("source", buffering, channel -> forEach(channel::send));
    }

    /** For an operator that selects on its input. */
    Feed<T> input(String name) {
        return bareChannel == null
                ? Feed.start(name, Buffering.NONE, channel -> forEach(channel::send))
                : new Feed<>(bareChannel, () -> {});
    }

    /** Starts the source, and sorts its values onto two channels. It stops when both are closed. */
    public Split<T> split(Predicate<? super T> test) {
        return split(test, Buffering.NONE);
    }

    public Split<T> split(Predicate<? super T> test, Buffering buffering) {
        Broadcast<T> sides = Broadcast.byTopic(test::test);
        List<Feed<T>> feeds =
                sides.serve(this, List.of(sides.subscribeTo(true, buffering), sides.subscribeTo(false, buffering)));
        return new Split<>(feeds.getFirst(), feeds.getLast());
    }

    /** Starts the source, and gives every value to each of the channels. It stops when all are closed. */
    public List<Feed<T>> copies(int count, Buffering buffering) {
        Broadcast<T> all = Broadcast.toAll();
        return all.serve(
                this,
                Stream.generate(() -> all.subscribe(buffering))
                        .limit(atLeast(1, count))
                        .toList());
    }

    /** Starts the source. Close the stream if you do not read it to the end. */
    public Stream<T> toStream() {
        Feed<T> feed = input("stream");
        return Stream.generate(feed::receiveOrEmpty)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .onClose(feed::close);
    }

    /** Runs the source afresh for each subscriber, in a process that ends with the subscriber's run. */
    public Flow.Publisher<T> toPublisher() {
        return subscriber -> Publishing.start(this, subscriber);
    }

    private static Duration positive(Duration duration) {
        if (!duration.isPositive()) {
            throw new IllegalArgumentException("the duration must be more than zero: " + duration);
        }
        return duration;
    }

    private static <N extends Number> N atLeast(int least, N count) {
        if (count.longValue() < least) {
            throw new IllegalArgumentException("the number must be at least " + least + ": " + count);
        }
        return count;
    }
}
