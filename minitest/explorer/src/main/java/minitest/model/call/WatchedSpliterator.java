package minitest.model.call;

import java.util.Comparator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The source of a stream, which reports each element at the moment and in the process that reads it. */
@SuppressWarnings("overloads") // They are those of the JDK's interfaces.
class WatchedSpliterator<T extends @Nullable Object> implements Spliterator<T> {
    private final Spliterator<T> source;
    private final Traversal traversal;

    private WatchedSpliterator(Spliterator<T> source, Traversal traversal) {
        this.source = source;
        this.traversal = traversal;
    }

    /** A stream or spliterator that nobody has used yet, as another of its kind. */
    static Object watch(Object fresh, Traversal traversal) {
        return switch (fresh) {
            case Stream<?> stream ->
                StreamSupport.stream(new WatchedSpliterator<>(stream.spliterator(), traversal), stream.isParallel());
            case IntStream stream ->
                StreamSupport.intStream(new Ints(stream.spliterator(), traversal), stream.isParallel());
            case LongStream stream ->
                StreamSupport.longStream(new Longs(stream.spliterator(), traversal), stream.isParallel());
            case DoubleStream stream ->
                StreamSupport.doubleStream(new Doubles(stream.spliterator(), traversal), stream.isParallel());
            case Spliterator.OfInt ints -> new Ints(ints, traversal);
            case Spliterator.OfLong longs -> new Longs(longs, traversal);
            case Spliterator.OfDouble doubles -> new Doubles(doubles, traversal);
            case Spliterator<?> objects -> new WatchedSpliterator<>(objects, traversal);
            default -> fresh;
        };
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        traversal.seek();
        return source.tryAdvance(element -> {
            traversal.reach(element);
            action.accept(element);
        });
    }

    @Override
    public void forEachRemaining(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        traversal.seek();
        source.forEachRemaining(element -> {
            traversal.reach(element);
            action.accept(element);
            traversal.seek();
        });
    }

    @Override
    @SuppressWarnings("unchecked") // A watched spliterator has the type of its source.
    public @Nullable Spliterator<T> trySplit() {
        traversal.measure();
        Spliterator<T> prefix = source.trySplit();
        return prefix == null ? null : (Spliterator<T>) watch(prefix, traversal.split(prefix.estimateSize()));
    }

    @Override
    public long estimateSize() {
        traversal.measure();
        return source.estimateSize();
    }

    @Override
    public int characteristics() {
        return source.characteristics();
    }

    @Override
    public @Nullable Comparator<? super T> getComparator() {
        return source.getComparator();
    }

    private static final class Ints extends WatchedSpliterator<Integer> implements Spliterator.OfInt {
        Ints(Spliterator.OfInt source, Traversal traversal) {
            super(source, traversal);
        }

        @Override
        public boolean tryAdvance(IntConsumer action) {
            return super.tryAdvance(action::accept);
        }

        @Override
        public Spliterator.@Nullable OfInt trySplit() {
            return (Spliterator.OfInt) super.trySplit();
        }
    }

    private static final class Longs extends WatchedSpliterator<Long> implements Spliterator.OfLong {
        Longs(Spliterator.OfLong source, Traversal traversal) {
            super(source, traversal);
        }

        @Override
        public boolean tryAdvance(LongConsumer action) {
            return super.tryAdvance(action::accept);
        }

        @Override
        public Spliterator.@Nullable OfLong trySplit() {
            return (Spliterator.OfLong) super.trySplit();
        }
    }

    private static final class Doubles extends WatchedSpliterator<Double> implements Spliterator.OfDouble {
        Doubles(Spliterator.OfDouble source, Traversal traversal) {
            super(source, traversal);
        }

        @Override
        public boolean tryAdvance(DoubleConsumer action) {
            return super.tryAdvance(action::accept);
        }

        @Override
        public Spliterator.@Nullable OfDouble trySplit() {
            return (Spliterator.OfDouble) super.trySplit();
        }
    }
}
