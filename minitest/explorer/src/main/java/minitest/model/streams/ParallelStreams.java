package minitest.model.streams;

import java.lang.reflect.Method;
import java.util.Spliterator;
import java.util.function.Function;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.Gatherer;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import minitest.model.Modelled;
import minitest.model.Replaces;
import minitest.model.jdk25.Copies;
import minitest.model.threads.JavaThread;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's streams would fork on its real pool. So in a class that makes any parallel, each is
 * exchanged at its source for a copy's, which has the same interface.
 */
public final class ParallelStreams {
    private static final class Makers {
        static final Method OBJECTS = maker("stream", Spliterator.class);
        static final Method INTS = maker("intStream", Spliterator.OfInt.class);
        static final Method LONGS = maker("longStream", Spliterator.OfLong.class);
        static final Method DOUBLES = maker("doubleStream", Spliterator.OfDouble.class);

        private static Method maker(String name, Class<?> source) {
            return Copies.method(java.util.stream.StreamSupport.class, name, source, boolean.class);
        }
    }

    private static final class Concurrent {
        static final Method MAP = Copies.method(Gatherers.class, "mapConcurrent", int.class, Function.class);
    }

    private ParallelStreams() {}

    /** For a stream that the JDK has just made. */
    public static @Nullable BaseStream<?, ?> adopt(@Nullable BaseStream<?, ?> stream) {
        if (stream == null || stream instanceof Modelled || JavaThread.current() == null) {
            return stream;
        }
        Method maker = switch (stream) {
            case IntStream _ -> Makers.INTS;
            case LongStream _ -> Makers.LONGS;
            case DoubleStream _ -> Makers.DOUBLES;
            default -> Makers.OBJECTS;
        };
        return ((BaseStream<?, ?>) Copies.call(maker, stream.spliterator(), stream.isParallel()))
                .onClose(stream::close);
    }

    /** Before {@code parallel()}. A stream that another class began may have stages that cannot be split now. */
    public static @Nullable BaseStream<?, ?> adoptLate(@Nullable BaseStream<?, ?> stream) {
        JavaThread self = JavaThread.current();
        if (!(stream instanceof Modelled) && self != null) {
            self.execution
                    .memory()
                    .notFollowed("the stages that another class added to the parallel stream", UserLine.here());
        }
        return adopt(stream);
    }

    @Replaces(Gatherers.class)
    public static Gatherer<?, ?, ?> mapConcurrent(int most, Function<?, ?> mapper) {
        return (Gatherer<?, ?, ?>) Copies.call(Concurrent.MAP, most, mapper);
    }
}
