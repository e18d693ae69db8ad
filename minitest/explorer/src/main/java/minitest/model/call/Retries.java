package minitest.model.call;

import csp.runtime.Op;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Puts a step between an update function and the compare-and-set that follows it. If another process
 * gets in there, the JDK's own loop runs the function again, as it would live. Under a lock
 * nobody can change the value, but those who only read can still see the one without the other.
 */
record Retries(Access access, boolean holdsLock) {
    /** The type is the simple name of the function's interface. */
    @SuppressWarnings("unchecked") // The wrappers pass on whatever they are given.
    Object around(Object function, String type) {
        return switch (type) {
            case "Function", "UnaryOperator" ->
                (UnaryOperator<@Nullable Object>)
                        a -> attempt(() -> ((Function<@Nullable Object, ?>) function).apply(a));
            case "BiFunction", "BinaryOperator" ->
                (BinaryOperator<@Nullable Object>) (a, b) ->
                        attempt(() -> ((BiFunction<@Nullable Object, @Nullable Object, ?>) function).apply(a, b));
            case "Predicate" ->
                (Predicate<@Nullable Object>) a -> attempt(() -> ((Predicate<@Nullable Object>) function).test(a));
            case "IntUnaryOperator" ->
                (IntUnaryOperator) a -> attempt(() -> ((IntUnaryOperator) function).applyAsInt(a));
            case "IntBinaryOperator" ->
                (IntBinaryOperator) (a, b) -> attempt(() -> ((IntBinaryOperator) function).applyAsInt(a, b));
            case "LongUnaryOperator" ->
                (LongUnaryOperator) a -> attempt(() -> ((LongUnaryOperator) function).applyAsLong(a));
            case "LongBinaryOperator" ->
                (LongBinaryOperator) (a, b) -> attempt(() -> ((LongBinaryOperator) function).applyAsLong(a, b));
            default -> function;
        };
    }

    /** Nobody could tell that a function without effects had run twice, so that is spared the step. */
    private <T extends @Nullable Object> T attempt(Supplier<T> function) {
        long before = progress();
        T result = function.get();
        if (progress() != before) {
            access.call()
                    .accessTo(access.view().unlocked())
                    .enter(Op.UPDATE, access.call().method().name, true);
        }
        return result;
    }

    private long progress() {
        return holdsLock
                ? access.call().execution().length()
                : access.call().execution().activity();
    }
}
