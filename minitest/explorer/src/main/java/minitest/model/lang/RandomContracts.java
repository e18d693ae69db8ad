package minitest.model.lang;

import static minitest.model.Effect.CHANGE;
import static minitest.model.Effect.DOUBT;
import static minitest.model.Effect.NONE;
import static minitest.model.Effect.OVERWRITE;
import static minitest.model.Effect.SCAN;
import static minitest.model.Sharing.HARMLESS;
import static minitest.model.Sharing.OPAQUE;
import static minitest.model.Sharing.UNKNOWN;
import static minitest.model.Sharing.UNSAFE;

import minitest.model.CallModel;
import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Locking;
import minitest.model.Rewrite;
import minitest.model.call.Invocation;
import minitest.runtime.Randomness;
import minitest.runtime.Time;

/** Sources of randomness. Those that are listed take their seed from the schedule, and any other is a doubt. */
public final class RandomContracts {
    private static final String DRAWS =
            "nextInt nextLong nextDouble nextFloat nextBoolean nextGaussian nextExponential nextBytes ints longs doubles";
    private static final Rewrite SEEDED = new Rewrite.SupplyArgument(Randomness.class, "seed");
    private static final Rewrite OF_SCHEDULE = new Rewrite.SupplyReceiver(Randomness.class, "generator");

    /** The virtual clock starts at the same time in every run, which a real one does not. */
    private static final class MaySeedFromClock implements CallModel {
        @Override
        public void before(Invocation call) {
            if (call.arguments()[0] instanceof Long seed
                    && seed > Integer.MAX_VALUE
                    && (isNear(seed, Time.nanoTime()) || isNear(seed, Time.currentTimeMillis()))) {
                call.execution().notFollowed("a seed that is taken from the clock", call.line());
            }
        }

        private static boolean isNear(long seed, long time) {
            return Math.abs(seed - time) < time / 1_000;
        }
    }

    private RandomContracts() {}

    public static void addTo(Catalogue catalogue) {
        ClassContract math = catalogue.add("java.lang", "Math StrictMath", HARMLESS);
        math.on("random", NONE).replacedBy(Randomness.class);
        math.otherwise(NONE);

        ClassContract uuid = catalogue.add("java.util", "UUID", HARMLESS);
        uuid.on("randomUUID", NONE).replacedBy(Randomness.class);
        uuid.otherwise(NONE).with(SCAN);

        ClassContract random = catalogue.add("java.util", "Random", OPAQUE);
        random.on("<init>()", NONE).rewritten(SEEDED);
        random.on("<init>(J", NONE).modelledBy(new MaySeedFromClock());
        random.on("setSeed", DOUBT).locks(Locking.MONITOR).modelledBy(new MaySeedFromClock());
        random.on("nextGaussian", DOUBT).locks(Locking.MONITOR).rewritten(OF_SCHEDULE);
        random.on(DRAWS, DOUBT).with(OVERWRITE).rewritten(OF_SCHEDULE);

        ClassContract splittable = catalogue.add("java.util", "SplittableRandom", UNSAFE);
        splittable.on("<init>()", NONE).rewritten(SEEDED);
        splittable.on("<init>(J", NONE).modelledBy(new MaySeedFromClock());
        splittable.on(DRAWS + " split", CHANGE).with(OVERWRITE);
        splittable.on("equals hashCode toString", NONE).with(NONE);

        ClassContract others = catalogue.add("java.util.random", "RandomGenerator", UNKNOWN);
        catalogue.add("java.util.concurrent", "ThreadLocalRandom", others);
        catalogue.add("java.security", "SecureRandom", others);
        others.on("<init> current getInstance getInstanceStrong", NONE);
        others.on("getDefault", NONE).replacedBy(Randomness.class);
        others.on(DRAWS, DOUBT).with(OVERWRITE).rewritten(OF_SCHEDULE);
    }
}
