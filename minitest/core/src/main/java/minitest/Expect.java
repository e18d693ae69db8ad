package minitest;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Array;
import java.time.Duration;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Comparisons that say what went wrong. Each returns true or throws an {@link AssertionError}, so
 * they chain with {@code &&}.
 */
public final class Expect {
    private static final int LONGEST_SHOWN = 400;

    private Expect() {}

    /** Code that is expected to throw. */
    public interface Action {
        void run() throws Exception;
    }

    /** Compares with {@code equals}, and arrays by their contents. */
    public static boolean equal(@Nullable Object expected, @Nullable Object actual) {
        return that(Objects.deepEquals(expected, actual), "", expected, actual);
    }

    /** The same, saying what was compared. */
    public static boolean equal(String what, @Nullable Object expected, @Nullable Object actual) {
        return that(Objects.deepEquals(expected, actual), what + ": ", expected, actual);
    }

    /** Fails with the complaint unless the condition holds. */
    public static boolean that(boolean condition, String complaint) {
        if (!condition) {
            throw new AssertionError(complaint);
        }
        return true;
    }

    /** Passes if the action throws this kind of exception, or a subclass of it. */
    public static boolean raises(Class<? extends Throwable> expected, Action action) {
        String wanted = "expected " + expected.getSimpleName();
        try {
            action.run();
        } catch (Exception | Error thrown) {
            if (expected.isInstance(thrown)) {
                return true;
            }
            if (thrown instanceof Error error) {
                throw error;
            }
            throw new AssertionError(wanted + " but got " + thrown, thrown);
        }
        throw new AssertionError(wanted + " but nothing was thrown");
    }

    private static boolean that(boolean same, String prefix, @Nullable Object expected, @Nullable Object actual) {
        if (same) {
            return true;
        }
        String wanted = show(expected);
        String got = show(actual);
        if (wanted.equals(got) && expected != null && actual != null) {
            wanted += " (" + distinction(expected) + ")";
            got += " (" + distinction(actual) + ")";
        }
        int from = Math.max(0, firstDifference(wanted, got) - LONGEST_SHOWN * 3 / 4);
        throw new AssertionError(prefix + "expected " + excerpt(wanted, from) + " but got " + excerpt(got, from));
    }

    /** What tells a value from another that is shown the same. */
    private static String distinction(Object value) {
        return value instanceof Duration ? value.toString() : value.getClass().getSimpleName();
    }

    private static String show(@Nullable Object value) {
        if (value instanceof String text) {
            return '"' + text.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t") + '"';
        }
        if (value instanceof Duration duration) {
            return Durations.show(duration);
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Expect::show).collect(joining(", ", "[", "]"));
        }
        if (value != null && value.getClass().isArray()) {
            return show(IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList());
        }
        return String.valueOf(value);
    }

    private static int firstDifference(String a, String b) {
        int i = 0;
        while (i < a.length() && i < b.length() && a.charAt(i) == b.charAt(i)) {
            i++;
        }
        return i;
    }

    private static String excerpt(String text, int from) {
        int to = Math.min(text.length(), from + LONGEST_SHOWN);
        return (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
    }
}
