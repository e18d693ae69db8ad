package csp;

import static csp.Csp.go;
import static csp.Csp.onDone;
import static csp.Csp.onReceive;
import static csp.Csp.onTimeout;
import static csp.Csp.select;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@link Csp#perform}, written with the rest of the library. */
final class Jobs {
    private Jobs() {}

    static <T extends @Nullable Object> ReceiveChan<Outcome<T>> perform(Callable<T> job) {
        Chan<Outcome<T>> outcome = Chan.buffered("outcome", 1);
        Jobs.<T>start(job, outcome);
        return outcome;
    }

    static <T extends @Nullable Object> ReceiveChan<Outcome<T>> perform(Callable<T> job, Duration limit) {
        return Jobs.<T>race(job, "job's timer", onTimeout(limit), () -> new Outcome.TimedOut<T>(limit));
    }

    static <T extends @Nullable Object> ReceiveChan<Outcome<T>> perform(Context context, Callable<T> job) {
        Supplier<Outcome<T>> whenDone =
                () -> new Outcome.Failed<T>(context.cause().orElseThrow());
        if (!context.isDone()) {
            return Jobs.<T>race(job, "job's watch", onDone(context), whenDone);
        }
        Chan<Outcome<T>> outcome = Chan.buffered("outcome", 1);
        outcome.trySend(whenDone.get());
        outcome.close();
        return outcome;
    }

    /** If the rival comes first, the job is cancelled. */
    private static <T extends @Nullable Object> ReceiveChan<Outcome<T>> race(
            Callable<T> job, String referee, Case.Event rival, Supplier<Outcome<T>> ifBeaten) {
        Chan<Outcome<T>> finished = Chan.buffered("job's result", 1);
        Chan<Outcome<T>> outcome = Chan.buffered("outcome", 1);
        Proc worker = Jobs.<T>start(job, finished);
        go(referee, () -> {
            select(onReceive(finished, outcome::send), rival.thenDo(() -> {
                worker.cancel();
                outcome.send(ifBeaten.get());
            }));
            outcome.close();
        });
        return outcome;
    }

    private static <T extends @Nullable Object> Proc start(Callable<T> job, SendChan<Outcome<T>> outcome) {
        return go("job", () -> {
            outcome.send(Jobs.<T>attempt(job));
            outcome.close();
        });
    }

    private static <T extends @Nullable Object> Outcome<T> attempt(Callable<T> job) {
        try {
            return new Outcome.Done<T>(job.call());
        } catch (Exception failure) {
            return new Outcome.Failed<T>(failure);
        }
    }
}
