package minitest.search;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import minitest.execution.Execution;

/** Gives an exploration a virtual thread of its own, from which handing over the turn needs no trip to the kernel. */
final class SearchThread {

    private SearchThread() {}

    static <T> T onVirtualThread(Supplier<T> exploration) {

        Execution outer = Execution.current();
        if (outer != null) {
            outer.lendStaticFields();
        }
        try {
            return CompletableFuture.supplyAsync(exploration, Thread::startVirtualThread)
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : e;
        }
    }
}
