package browser.javac;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Predicate;

/** Java's own results for constant expressions, where WebAssembly would trap or TeaVM is approximate. */
public final class Folding {
    private static final List<RoundingMode> NEAREST_FIRST =
            List.of(RoundingMode.HALF_EVEN, RoundingMode.UP, RoundingMode.DOWN);

    private Folding() {}

    public static int quotient(int dividend, int divisor) {
        return (int) quotient((long) dividend, (long) divisor);
    }

    public static long quotient(long dividend, long divisor) {
        if (divisor == 0) {
            throw new ArithmeticException("/ by zero");
        }
        return divisor == -1 ? -dividend : dividend / divisor;
    }

    public static int remainder(int dividend, int divisor) {
        return dividend - quotient(dividend, divisor) * divisor;
    }

    public static long remainder(long dividend, long divisor) {
        return dividend - quotient(dividend, divisor) * divisor;
    }

    public static float remainder(float dividend, float divisor) {
        return (float) remainder((double) dividend, (double) divisor);
    }

    public static double remainder(double dividend, double divisor) {
        if (!Double.isFinite(dividend) || Double.isNaN(divisor) || divisor == 0) {
            return Double.NaN;
        }
        double rest = Math.abs(dividend);
        while (rest >= Math.abs(divisor)) {
            double multiple = Math.abs(divisor);
            while (multiple * 2 <= rest) {
                multiple *= 2;
            }
            // Within a factor of two, a difference is exact.
            rest -= multiple;
        }
        return isNegative(dividend) ? negated(rest) : rest;
    }

    public static float negated(float value) {
        return value * -1;
    }

    public static double negated(double value) {
        return value * -1;
    }

    /** As {@code toString} has it. */
    public static String textOf(Object constant) {
        if (constant instanceof Double value && Double.isFinite(value)) {
            return textOf(value, digits -> Literals.doubleOf(digits) == Math.abs(value));
        }
        if (constant instanceof Float value && Float.isFinite(value)) {
            return textOf(value, digits -> Literals.floatOf(digits) == Math.abs(value));
        }
        return constant.toString();
    }

    private static String textOf(double value, Predicate<String> readsBack) {
        String sign = isNegative(value) ? "-" : "";
        if (value == 0) {
            return sign + "0.0";
        }
        BigDecimal exact = new BigDecimal(Math.abs(value));
        for (int digits = 2; ; digits++) {
            for (RoundingMode mode : NEAREST_FIRST) {
                BigDecimal rounded = exact.round(new MathContext(digits, mode));
                if (readsBack.test(rounded.unscaledValue() + "e" + -rounded.scale())) {
                    return sign + laidOut(rounded.stripTrailingZeros());
                }
            }
        }
    }

    private static String laidOut(BigDecimal value) {
        int exponent = value.unscaledValue().toString().length() - 1 - value.scale();
        boolean isPlain = exponent >= -3 && exponent < 7;
        String digits = (isPlain ? value : value.scaleByPowerOfTen(-exponent)).toPlainString();
        return digits + (digits.contains(".") ? "" : ".0") + (isPlain ? "" : "E" + exponent);
    }

    private static boolean isNegative(double value) {
        return Double.doubleToRawLongBits(value) < 0;
    }
}
