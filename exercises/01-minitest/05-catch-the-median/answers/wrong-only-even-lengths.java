import static minitest.Expect.*;

import module java.base;
import minitest.Minitest.Test;

// Never tries an odd number of numbers.
class CatchTheMedian {
    interface Median {
        double of(int... numbers);
    }

    static List<Test> tests(Median median) {
        return List.of(
                new Test("it is the middle by size", () -> equal(2.5, median.of(2, 90, 1, 3))),
                new Test("two in the middle give their mean", () -> equal(1.5, median.of(1, 2))),
                new Test("the array is left alone", () -> {
                    int[] numbers = {3, 1};
                    return equal(2.0, median.of(numbers)) && equal(new int[] {3, 1}, numbers);
                }),
                new Test("no numbers have no median", () -> raises(IllegalArgumentException.class, () -> median.of())));
    }
}
