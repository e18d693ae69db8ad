import static minitest.Expect.*;
import static minitest.Minitest.*;

void main() {
    test(
            "your tests pass for a correct median",
            () -> equal("your tests that fail although the median is correct", List.of(), failures(this::median)));
    test("your tests catch a median that does not sort", () -> catches(numbers -> middle(numbers)));
    test(
            "your tests catch a median that gives the mean of all",
            () -> catches(numbers -> Arrays.stream(numbers).average().orElseThrow(IllegalArgumentException::new)));
    test("your tests catch a median that divides as int", () -> catches(numbers -> (int) median(numbers)));
    test(
            "your tests catch a median that always takes the mean of two",
            () -> catches(numbers -> numbers.length % 2 == 0 || numbers.length == 1
                    ? median(numbers)
                    : median(Arrays.stream(numbers).sorted().skip(1).toArray())));
    test(
            "your tests catch a median that sorts the caller's array",
            () -> catches(numbers -> {
                Arrays.sort(numbers);
                return middle(numbers);
            }));
    test(
            "your tests catch a median that answers 0 for no numbers",
            () -> catches(numbers -> numbers.length == 0 ? 0 : median(numbers)));
    suite();
}

double median(int[] numbers) {
    return middle(Arrays.stream(numbers).sorted().toArray());
}

double middle(int[] numbers) {
    if (numbers.length == 0) throw new IllegalArgumentException("no numbers");
    return ((double) numbers[(numbers.length - 1) / 2] + numbers[numbers.length / 2]) / 2;
}

boolean catches(CatchTheMedian.Median faulty) {
    return that(
            !failures(faulty).isEmpty(),
            "All your tests pass for this faulty median. For what input would it go wrong?");
}

List<String> failures(CatchTheMedian.Median median) {
    List<String> failed = new ArrayList<>();
    for (Test test : CatchTheMedian.tests(median)) {
        try {
            if (!test.check().passes()) failed.add(test.name());
        } catch (Exception | AssertionError e) {
            failed.add(test.name() + ": " + e.getMessage());
        }
    }
    return failed;
}
