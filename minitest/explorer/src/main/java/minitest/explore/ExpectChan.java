package minitest.explore;

import static csp.Csp.onReceive;
import static csp.Csp.onSend;
import static csp.Csp.onTimeout;
import static csp.Csp.select;

import csp.Case;
import csp.ReceiveChan;
import csp.SendChan;
import java.time.Duration;
import java.util.Optional;
import minitest.Expect;
import minitest.Shown;

/**
 * What an explored check expects of a channel. If it waits in vain, it says what for, where a plain send or receive would
 * end in a deadlock of the check's own. It gives up after a day on the virtual clock.
 */
public final class ExpectChan {
    private ExpectChan() {}

    /** Receives a value, and compares it as {@link Expect#equal} does. */
    public static <T> boolean receives(String what, T expected, ReceiveChan<T> channel) {
        String wanted = what + ":\nexpected " + Shown.value(expected);
        Optional<T> got = next(channel, wanted + " but nothing was sent in a day of waiting");
        return Expect.that(got.isPresent(), wanted + " but the channel was closed")
                && Expect.equal(what, expected, got.get());
    }

    /** Passes if the channel closes with no more values. The label names the channel and the moment. */
    public static boolean closes(String what, ReceiveChan<?> channel) {
        String wanted = what + ":\nexpected the channel to be closed";
        Optional<?> got = next(channel, wanted + " but it stayed open in a day of waiting");
        return Expect.that(got.isEmpty(), wanted + " but got " + Shown.value(got));
    }

    /** Sends a value, and passes if it is taken. */
    public static <T> boolean sends(String what, T value, SendChan<T> channel) {
        return select(
                onSend(channel, value).then(() -> true),
                givingUp(what + ":\nthe check offered " + Shown.value(value)
                        + ", but nobody received it in a day of waiting"));
    }

    private static <T> Optional<T> next(ReceiveChan<T> channel, String complaint) {
        return select(onReceive(channel).then(Optional::<T>of).orClosed(Optional::empty), givingUp(complaint));
    }

    private static <R> Case<R> givingUp(String complaint) {
        return onTimeout(Duration.ofDays(1)).then(() -> {
            throw new AssertionError(complaint);
        });
    }
}
