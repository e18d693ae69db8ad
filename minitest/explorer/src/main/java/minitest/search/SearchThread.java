package minitest.search;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** Gives an exploration a thread of its own, and the static fields of the program to itself. */
final class SearchThread {
    private static final ReentrantLock ONE_AT_A_TIME = new ReentrantLock();

    private SearchThread() {}

    static <T> T onVirtualThread(Supplier<T> exploration) {
        ONE_AT_A_TIME.lock();
        try {
            return CompletableFuture.supplyAsync(exploration, Thread::startVirtualThread)
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : e;
        } finally {
            ONE_AT_A_TIME.unlock();
        }
    }
}
