package minitest.runtime;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.random.RandomGenerator;
import minitest.execution.Execution;
import minitest.model.FixedOrder;
import minitest.model.Replaces;
import org.jspecify.annotations.Nullable;

/**
 * Whatever would differ from one JVM to the next: random numbers, identity hashes, and the order of
 * {@code Set.of} and {@code Map.of}. In a schedule all follow from the schedule's own choices.
 */
public final class Randomness {
    private static final class Hashes {
        int last;
    }

    private Randomness() {}

    /** For {@code new Random()}. */
    public static long seed() {
        return source().nextLong();
    }

    /** For a call on a generator, which may be the thread-local one. */
    public static RandomGenerator steady(RandomGenerator generator) {
        if (generator instanceof ThreadLocalRandom) {
            return source();
        }
        Execution execution = Execution.current();
        if (execution != null) {
            execution.touch(generator, true);
        }
        return generator;
    }

    @Replaces(Math.class)
    public static double random() {
        return source().nextDouble();
    }

    @Replaces(RandomGenerator.class)
    public static RandomGenerator getDefault() {
        return new SplittableRandom(seed());
    }

    @Replaces(Collections.class)
    public static void shuffle(List<?> list) {
        Collections.shuffle(list, source());
    }

    @Replaces(Collections.class)
    public static void shuffle(List<?> list, Random random) {
        Collections.shuffle(list, steady(random));
    }

    @Replaces(UUID.class)
    public static UUID randomUUID() {
        // Version 4, of the usual variant.
        return Execution.current() == null
                ? UUID.randomUUID()
                : new UUID((seed() & ~0xf000L) | 0x4000L, (seed() >>> 2) | Long.MIN_VALUE);
    }

    /** For a class with no {@code hashCode} of its own. Never 0. */
    public static int identityHash(Object object) {
        Execution execution = Execution.current();
        if (execution == null) {
            return System.identityHashCode(object) | 1;
        }
        Hashes hashes = execution.attachment(Hashes.class, _ -> new Hashes());
        execution.touch(hashes, true);
        return scattered(++hashes.last);
    }

    /** Counting up would keep a HashSet in the order of insertion, and so excuse code that relies on that. */
    private static int scattered(int serial) {
        return (serial * 0x9E3779B1) & Integer.MAX_VALUE;
    }

    public static @Nullable Object inFixedOrder(@Nullable Object made) {
        return Execution.current() == null ? made : FixedOrder.of(made);
    }

    @Replaces(Set.class)
    public static Set<?> copyOf(Collection<?> elements) {
        return elements instanceof Set<?> set && FixedOrder.isFixed(set) ? set : Set.copyOf(elements);
    }

    @Replaces(Map.class)
    public static Map<?, ?> copyOf(Map<?, ?> map) {
        return FixedOrder.isFixed(map) ? map : Map.copyOf(map);
    }

    private static Random source() {
        Execution execution = Execution.current();
        return execution == null
                ? ThreadLocalRandom.current()
                : execution.attachment(
                        Random.class, run -> new Random(new SplittableRandom(run.chooseSeed()).nextLong()));
    }
}
