import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Inputs.*;

void main() {
    test(
            "a program that never chooses is run once",
            () -> equal(
                    "for a program that just returns \"only\", the outcomes",
                    List.of("only"),
                    EveryOrder.outcomes(_ -> "only")));
    test(
            "two choices are tried in every combination, in order",
            () -> equal(
                    "for a program that chooses among 2 and then among 3, "
                            + "and returns both answers as digits, the outcomes",
                    List.of("00", "01", "02", "10", "11", "12"),
                    EveryOrder.outcomes(choose -> "" + choose.applyAsInt(2) + choose.applyAsInt(3))));
    test(
            "runs with the same outcome all count",
            () -> equal(
                    "for the sum of two choices of 2, the outcomes",
                    List.of(0, 1, 1, 2),
                    EveryOrder.outcomes(choose -> choose.applyAsInt(2) + choose.applyAsInt(2))));
    test("a later choice may depend on an earlier one", generated(given -> {
        List<String> words = given.any("the words to shuffle together", lists(oneOf("a", "bc", "de", ""), 0, 3));
        int[] runs = {0};
        List<String> found = EveryOrder.outcomes(choose -> {
            runs[0]++;
            return shuffle(words, choose);
        });
        return equal(
                        "the shuffles, where each choice is which unfinished word gives its next letter",
                        shuffles(words),
                        found)
                && equal("the number of runs", found.size(), runs[0]);
    }));
    test(
            "a run may make thousands of choices",
            () -> equal(
                    "for 20,000 choices of 1 and then one of 2, the sums",
                    List.of(0, 1),
                    EveryOrder.outcomes(choose -> IntStream.range(0, 20_000)
                                    .map(_ -> choose.applyAsInt(1))
                                    .sum()
                            + choose.applyAsInt(2))));
    test(
            "a choice may be among hundreds",
            () -> equal(
                    "for one choice of 300, the answers",
                    IntStream.range(0, 300).boxed().toList(),
                    EveryOrder.outcomes(choose -> {
                        int answer = choose.applyAsInt(300);
                        that(answer < 300, "a choice of 300 was answered with " + answer);
                        return answer;
                    })));
    suite();
}

String shuffle(List<String> words, IntUnaryOperator choose) {
    List<String> left = unfinished(words);
    if (left.isEmpty()) return "";
    int next = choose.applyAsInt(left.size());
    return left.get(next).charAt(0) + shuffle(after(left, next), choose);
}

List<String> shuffles(List<String> words) {
    List<String> left = unfinished(words);
    if (left.isEmpty()) return List.of("");
    return IntStream.range(0, left.size())
            .boxed()
            .flatMap(next -> shuffles(after(left, next)).stream()
                    .map(rest -> left.get(next).charAt(0) + rest))
            .toList();
}

List<String> unfinished(List<String> words) {
    return words.stream().filter(word -> !word.isEmpty()).toList();
}

List<String> after(List<String> words, int moved) {
    List<String> rest = new ArrayList<>(words);
    rest.set(moved, rest.get(moved).substring(1));
    return rest;
}
