package rewritten;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The second task finds the only worker started, and so goes through the queue. */
public final class LivePool implements Callable<Integer> {
    @Override
    public Integer call() throws Exception {
        try (ExecutorService pool = Executors.newFixedThreadPool(1)) {
            return pool.submit(() -> 1).get() + pool.submit(() -> 2).get();
        }
    }
}
