package stress;

import module java.base;

/** Holds up a live thread now and then, to widen the windows in which others can get in. */
public final class Jitter {
    private static final ThreadLocal<Jitter> OF_THREAD = new ThreadLocal<>();

    private final SplittableRandom random;
    private int round;

    private Jitter(long seed) {
        random = new SplittableRandom(seed);
    }

    /** From now on, pauses delay the calling thread. */
    static Jitter install(long seed) {
        Jitter jitter = new Jitter(seed);
        OF_THREAD.set(jitter);
        return jitter;
    }

    /** Whether this is one of the threads of a live run. */
    public static boolean isLive() {
        return OF_THREAD.get() != null;
    }

    public static void pause() {
        Jitter jitter = OF_THREAD.get();
        if (jitter != null) jitter.delay();
    }

    void nextRound() {
        round++;
    }

    /** Most rounds only spin, which is quick and finds narrow windows. Sleeping lets others in even on one core. */
    private void delay() {
        if (round % 8 != 0) {
            for (int spins = random.nextInt(1 << (round % 8)); spins > 0; spins--) Thread.onSpinWait();
        } else if (random.nextInt(3) == 0) {
            sleep();
        }
    }

    /** Parking would use up a permit that the program may need. */
    private void sleep() {
        try {
            Thread.sleep(0, 1 + random.nextInt(50_000));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
