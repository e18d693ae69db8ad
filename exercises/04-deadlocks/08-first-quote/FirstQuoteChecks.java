import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

void main() {
    test("a lone plumber gets the job", explored(() -> wins(5, 5)));
    test(
            "the quickest of three wins, and nobody is left waiting",
            explored(() -> wins(2, 9, 2, 5)
                    && equal(
                            "the time taken, with plumbers who take 9, 2 and 5 minutes",
                            Duration.ofMinutes(2),
                            elapsed())));
    test(
            "a plumber may answer at once",
            explored(() -> equal("the quote", "at once", FirstQuote.first(List.of(() -> "at once")))));
    test(
            "nobody is left waiting in a large town",
            once(
                    "1,200 plumbers, the quickest last",
                    () -> equal(
                            "the quote",
                            quote(1),
                            FirstQuote.first(plumbers(IntStream.rangeClosed(1, 1_200)
                                    .map(n -> 1_201 - n)
                                    .toArray())))));
    test("nobody is left waiting when quotes come at the same moment", explored(() -> wins(2, 2, 2, 2)));
    test("each call gets the first of its own quotes", scheduled(given -> {
        List<List<Integer>> calls =
                given.any("minutes that each call's plumbers take", lists(lists(ints(1, 5), 1, 4), 1, 3));
        for (List<Integer> minutes : calls) {
            Duration start = elapsed();
            int least = Collections.min(minutes);
            equal(
                    "the quote, from plumbers who take " + minutes + " minutes",
                    quote(least),
                    FirstQuote.first(
                            plumbers(minutes.stream().mapToInt(n -> n).toArray())));
            equal(
                    "the time taken, with plumbers who take " + minutes + " minutes",
                    Duration.ofMinutes(least),
                    elapsed().minus(start));
        }
        return true;
    }));
    suite();
}

List<Supplier<String>> plumbers(int... minutes) {
    return IntStream.of(minutes)
            .<Supplier<String>>mapToObj(wait -> () -> {
                sleep(Duration.ofMinutes(wait));
                return quote(wait);
            })
            .toList();
}

boolean wins(int quickest, int... minutes) {
    return equal(
            "the quote, from plumbers who take " + Arrays.toString(minutes) + " minutes",
            quote(quickest),
            FirstQuote.first(plumbers(minutes)));
}

String quote(int minutes) {
    return "the " + minutes + "-minute plumber's quote";
}
