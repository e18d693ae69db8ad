package minitest.runtime;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import minitest.execution.Execution;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/** Called each time a loop goes round. */
public final class Loops {
    private static volatile @Nullable CompletableFuture<String> wanted;

    private Loops() {}

    public static void looped() {
        CompletableFuture<String> sample = wanted;
        if (sample != null) {
            sample.complete(UserLine.here());
        }
        LoopLimit.looped();
        Execution execution = Execution.current();
        if (execution != null) {
            execution.looped();
        }
    }

    /** The line of a loop that is going round now, on any thread; empty if none is. */
    public static String sample(Duration patience) {
        CompletableFuture<String> sample = new CompletableFuture<>();
        wanted = sample;
        try {
            return sample.completeOnTimeout("", patience.toNanos(), TimeUnit.NANOSECONDS)
                    .join();
        } finally {
            wanted = null;
        }
    }
}
