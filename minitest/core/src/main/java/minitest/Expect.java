package minitest;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Comparisons that say what went wrong. Each returns true or throws an {@link AssertionError}, so
 * they chain with {@code &&}.
 */
public final class Expect {
    private Expect() {}

    /** Code that is expected to throw. */
    public interface Action {
        void run() throws Exception;
    }

    /** Compares with {@code equals}, and arrays by their contents. For collections and long texts it says how they differ. */
    public static boolean equal(@Nullable Object expected, @Nullable Object actual) {
        return compare("", expected, actual);
    }

    /** The same, saying what was compared. */
    public static boolean equal(String what, @Nullable Object expected, @Nullable Object actual) {
        return compare(what, expected, actual);
    }

    /** Like {@link #equal}, but it makes the call itself, so that it can say what was called if that throws. */
    public static boolean returns(String what, @Nullable Object expected, Callable<?> call) {
        return compare(what, expected, resultOf(what, call));
    }

    /** What the call returns. An exception becomes a failure that says what was called, and has it as its cause. */
    public static <T extends @Nullable Object> T resultOf(String what, Callable<T> call) {
        try {
            return call.call();
        } catch (Exception thrown) {
            String words = thrown.getMessage() == null ? "." : ": " + thrown.getMessage();
            throw new CallThrew(
                    Shown.visible(
                            what + ":\nThe call threw " + thrown.getClass().getSimpleName() + words),
                    thrown);
        }
    }

    /** Fails with the complaint unless the condition holds. */
    public static boolean that(boolean condition, String complaint) {
        if (!condition) {
            throw new AssertionError(Shown.visible(complaint));
        }
        return true;
    }

    /** Passes if the action throws this kind of exception, or a subclass of it. */
    public static boolean raises(Class<? extends Throwable> expected, Action action) {
        return raises("", expected, action);
    }

    /** The same, saying what was called. */
    public static boolean raises(String what, Class<? extends Throwable> expected, Action action) {
        String wanted = (what.isEmpty() ? "" : Shown.visible(what) + ": ") + "expected " + expected.getSimpleName();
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

    private static boolean compare(String label, @Nullable Object expected, @Nullable Object actual) {
        if (!Objects.deepEquals(expected, actual)) {
            throw new NotEqual(Mismatch.between(Shown.visible(label), expected, actual), expected, actual);
        }
        return true;
    }
}
