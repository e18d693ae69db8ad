package minitest.runtime;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.random.RandomGenerator;
import minitest.execution.Execution;
import org.jspecify.annotations.Nullable;

/**
 * Whatever would differ from one JVM to the next: random numbers and identity hashes. In a schedule they
 * follow from the schedule's own choices.
 */
public final class Randomness {
    /** Being ours, it can be shared without a doubt. */
    @SuppressWarnings("serial")
    private static final class Seeded extends Random {
        Seeded(long seed) {
            super(seed);
        }
    }

    private @Nullable Random seeded;
    private int hashes;

    /** For {@code new Random()}. */
    public static long seed() {
        return source().nextLong();
    }

    /** For a call on a generator, which may be the thread-local one. */
    public static RandomGenerator generator(RandomGenerator given) {
        Execution execution = Execution.current();
        if (execution != null && !(given instanceof ThreadLocalRandom)) {
            execution.touch(given, true);
        }
        return given instanceof ThreadLocalRandom ? source() : given;
    }

    public static double random() {
        return source().nextDouble();
    }

    public static RandomGenerator getDefault() {
        return new SplittableRandom(seed());
    }

    public static void shuffle(List<?> list) {
        Collections.shuffle(list, source());
    }

    public static void shuffle(List<?> list, Random random) {
        shuffle(list, (RandomGenerator) random);
    }

    public static void shuffle(List<?> list, RandomGenerator given) {
        Collections.shuffle(list, generator(given));
    }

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
        Randomness run = execution.model.randomness;
        execution.touch(run, true);
        return scattered(++run.hashes);
    }

    /** Counting up would keep a HashSet in the order of insertion, and so excuse code that relies on that. */
    private static int scattered(int serial) {
        return (serial * 0x9E3779B1) & Integer.MAX_VALUE;
    }

    private static Random source() {
        Execution execution = Execution.current();
        if (execution == null) {
            return ThreadLocalRandom.current();
        }
        Randomness run = execution.model.randomness;
        if (run.seeded == null) {
            run.seeded = new Seeded(new SplittableRandom(execution.chooser.chooseSeed()).nextLong());
        }
        return run.seeded;
    }
}
