package minitest.explain;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import minitest.trace.Values;
import org.jspecify.annotations.Nullable;

/** Compares the times among two values that a check found to differ. */
final class Lateness {
    private Lateness() {}

    /** Positive if the first time that differs is later than expected, negative if it is earlier, and 0 if none does. */
    static int of(@Nullable Object expected, @Nullable Object actual) {
        if (expected instanceof Duration due && actual instanceof Duration came) {
            return came.compareTo(due);
        }
        List<?> due = Values.partsOf(expected);
        List<?> came = Values.partsOf(actual);
        return IntStream.range(0, Math.min(due.size(), came.size()))
                .map(i -> of(due.get(i), came.get(i)))
                .filter(order -> order != 0)
                .findFirst()
                .orElse(0);
    }
}
