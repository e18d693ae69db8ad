package rewritten;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** Programs with static fields, threads and pools. Each runs {@code pause} while it is in the middle of its work. */
public final class Tills {
    private static final Lock FRONT = new ReentrantLock();
    private static final Lock BACK = new ReentrantLock();
    private static volatile int sold;

    private Tills() {}

    public static void right(Runnable pause) throws Exception {
        try (ExecutorService pool = Executors.newSingleThreadExecutor()) {
            Future<?> other = pool.submit(() -> sell(FRONT, BACK));
            pause.run();
            sell(FRONT, BACK);
            other.get();
        }
        expect(2);
    }

    public static void lostUpdate(Runnable pause) throws Exception {
        try (ExecutorService pool = Executors.newFixedThreadPool(2)) {
            pool.execute(() -> sell(FRONT, FRONT));
            pool.execute(() -> sell(BACK, BACK));
            pause.run();
        }
        expect(2);
    }

    public static void deadlock(Runnable pause) throws Exception {
        Thread other = Thread.ofPlatform().start(() -> sell(BACK, FRONT));
        pause.run();
        sell(FRONT, BACK);
        other.join();
    }

    public static void alone(Runnable pause) {
        sell(FRONT, BACK);
        pause.run();
        sell(FRONT, BACK);
        expect(2);
    }

    private static void sell(Lock first, Lock second) {
        first.lock();
        try {
            second.lock();
            try {
                int before = sold;
                sold = before + 1;
            } finally {
                second.unlock();
            }
        } finally {
            first.unlock();
        }
    }

    private static void expect(int count) {
        if (sold != count) {
            throw new AssertionError("sold " + sold);
        }
    }
}
