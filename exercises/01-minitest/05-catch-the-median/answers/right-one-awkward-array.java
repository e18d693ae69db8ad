import static minitest.Expect.*;

import module java.base;
import minitest.Minitest.Test;

// One awkward array catches most of them.
class CatchTheMedian {
    interface Median {
        double of(int... numbers);
    }

    static List<Test> tests(Median median) {
        return List.of(
                new Test("an awkward array", () -> {
                    int[] numbers = {50, 1, 2, 5};
                    return median.of(numbers) == 3.5 && numbers[0] == 50;
                }),
                new Test("an odd one", () -> median.of(1, 2, 9) == 2),
                new Test("no numbers have no median", () -> raises(IllegalArgumentException.class, () -> median.of())));
    }
}
