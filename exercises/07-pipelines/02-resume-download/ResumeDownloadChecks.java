import static minitest.Expect.*;
import static minitest.Minitest.*;

import csp.flow.*;
import minitest.explore.Journal;

final Journal<String> attempts = new Journal<>();

void main() {
    test(
            "a broken download is resumed",
            () -> equal(
                    "the file a, a, b, c, breaking after 1, 3 and 0 lines",
                    List.of("a", "a", "b", "c"),
                    ResumeDownload.resumed(breakingAfter(1, 3, 0), 4).toList()));
    test(
            "it gives up after the last attempt",
            () -> tries(
                    2,
                    () -> raises(
                            UncheckedIOException.class,
                            () -> ResumeDownload.resumed(breakingAfter(1, 1), 2)
                                    .toList())));
    test("even if each got further, and with the last failure", () -> {
        try {
            return equal(
                    "after two of two attempts had failed",
                    "a failure",
                    ResumeDownload.resumed(breakingAfter(1, 2, 3), 2).toList());
        } catch (UncheckedIOException failure) {
            return equal("the failure", "reset after 2", failure.getCause().getMessage());
        }
    });
    test(
            "lines are passed on as they come",
            () -> tries(
                    1,
                    () -> equal(
                            Optional.of("a"),
                            ResumeDownload.resumed(breakingAfter(2), 3).first())));
    test("it can be consumed twice", () -> {
        Source<String> file = ResumeDownload.resumed(breakingAfter(2, 9, 2), 2);
        return equal(4, file.toList().size())
                && equal("lines the second time", 4, file.toList().size());
    });
    test("even by two consumers at once", () -> {
        Source<String> file = ResumeDownload.resumed(breakingAfter(1), 2);
        List<String> lines = new ArrayList<>();
        file.forEach(line -> {
            lines.add(line);
            file.toList();
        });
        return equal("the lines, with another download after each", List.of("a", "a", "b", "c"), lines);
    });
    test(
            "a bug is not retried",
            () -> tries(
                    1,
                    () -> raises(
                            ArithmeticException.class,
                            () -> ResumeDownload.resumed(
                                            breakingAfter().map(line -> "" + 1 / (line.length() - 1)), 3)
                                    .toList())));
    test(
            "nor is the consumer's own failure",
            () -> tries(
                    1,
                    () -> raises(
                            UncheckedIOException.class,
                            () -> ResumeDownload.resumed(breakingAfter(), 3).forEach(_ -> {
                                throw new UncheckedIOException(new IOException("disk full"));
                            }))));
    suite();
}

boolean tries(int expected, BooleanSupplier check) {
    int before = attempts.size();
    return check.getAsBoolean() && equal("attempts", expected, attempts.size() - before);
}

// Each attempt breaks after so many lines. Later ones get through.
Source<String> breakingAfter(Integer... counts) {
    Deque<Integer> plan = new ArrayDeque<>(List.of(counts));
    return Source.generate(out -> {
        attempts.add("attempt");
        int good = plan.isEmpty() ? 9 : plan.remove();
        Stream.of("a", "a", "b", "c").limit(good).forEach(out);
        if (good < 4) throw new UncheckedIOException(new IOException("reset after " + good));
    });
}
