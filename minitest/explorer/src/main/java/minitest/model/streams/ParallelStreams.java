package minitest.model.streams;

import java.util.function.Function;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.Gatherer;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import minitest.model.Modelled;
import minitest.model.threads.JavaThread;
import minitest.runtime.Escapes;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's streams would fork on its real pool. So in a class that makes any parallel, each is
 * exchanged at its source for a copy's, which has the same interface. Only rewritten code may call
 * this class: that gets it loaded as a copy, in which {@link StreamSupport} and {@link Gatherers} are copies.
 */
public final class ParallelStreams {
    private ParallelStreams() {}

    /** For a stream that the JDK has just made. */
    public static @Nullable BaseStream<?, ?> adopt(@Nullable BaseStream<?, ?> stream) {
        if (stream == null || stream instanceof Modelled || JavaThread.current() == null) {
            return stream;
        }
        boolean parallel = stream.isParallel();
        BaseStream<?, ?> copy = switch (stream) {
            case IntStream ints -> StreamSupport.intStream(ints.spliterator(), parallel);
            case LongStream longs -> StreamSupport.longStream(longs.spliterator(), parallel);
            case DoubleStream doubles -> StreamSupport.doubleStream(doubles.spliterator(), parallel);
            default -> StreamSupport.stream(stream.spliterator(), parallel);
        };
        return copy.onClose(stream::close);
    }

    /** Before {@code parallel()}. A stream that another class began may have stages that cannot be split now. */
    public static @Nullable BaseStream<?, ?> adoptLate(@Nullable BaseStream<?, ?> stream) {
        if (!(stream instanceof Modelled)) {
            Escapes.notFollowed("the stages that another class added to the parallel stream");
        }
        return adopt(stream);
    }

    public static Gatherer<?, ?, ?> mapConcurrent(int most, Function<?, ?> mapper) {
        return Gatherers.mapConcurrent(most, mapper);
    }
}
