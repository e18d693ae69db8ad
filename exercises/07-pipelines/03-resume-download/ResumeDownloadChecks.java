import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Inputs.*;

import csp.flow.*;
import minitest.Scenario;
import minitest.Shown;
import minitest.explore.Journal;

final Journal<String> attempts = new Journal<>();

void main() {
    test(
            "a broken download is resumed",
            () -> equal(
                    "the lines given, when the file is a, a, b, c and the first three attempts break after 1, 3 and 0 lines",
                    List.of("a", "a", "b", "c"),
                    ResumeDownload.resumed(breakingAfter(1, 3, 0), 4).toList()));
    test(
            "the download is given up after the last attempt",
            () -> tries(
                    2,
                    () -> raises(
                            "consuming it, when the two attempts allowed both break",
                            UncheckedIOException.class,
                            () -> ResumeDownload.resumed(breakingAfter(1, 1), 2)
                                    .toList())));
    test("attempts that get further still count, and the last failure is let through", () -> {
        try {
            List<String> lines =
                    ResumeDownload.resumed(breakingAfter(1, 2, 3), 2).toList();
            return that(
                    false,
                    "Two attempts are allowed, and both break. The second failure should reach the consumer, but it got "
                            + Shown.value(lines) + " and no exception.");
        } catch (UncheckedIOException failure) {
            return equal(
                    "the failure that the consumer got, when the two attempts allowed broke after 1 line and 2",
                    "reset after 2",
                    failure.getCause().getMessage());
        }
    });
    test(
            "lines are passed on as they come",
            () -> tries(
                    1,
                    () -> equal(
                            "the first line",
                            Optional.of("a"),
                            ResumeDownload.resumed(breakingAfter(2), 3).first())));
    test("the download can be consumed twice", () -> {
        Source<String> file = ResumeDownload.resumed(breakingAfter(2, 9, 2), 2);
        String story =
                "The file has 4 lines, two attempts are allowed, and each consumer's first attempt breaks after 2 lines.\n";
        return equal(
                        story + "Lines that the first consumer got",
                        4,
                        file.toList().size())
                && equal(
                        story
                                + "A first consumer has read all 4. Each consumer must start afresh, with its own count of lines and of attempts.\nLines that a second consumer of the same source got",
                        4,
                        file.toList().size());
    });
    test("two consumers at once do not disturb each other", () -> {
        Source<String> file = ResumeDownload.resumed(breakingAfter(1), 2);
        List<String> lines = new ArrayList<>();
        file.forEach(line -> {
            lines.add(line);
            file.toList();
        });
        return equal(
                "One consumer reads the file a, a, b, c, and after each line another reads the same source to its end. Each consumer must start afresh, with state of its own.\nWhat the first got",
                List.of("a", "a", "b", "c"),
                lines);
    });
    test(
            "a bug is not retried",
            () -> tries(
                    1,
                    () -> raises(
                            "consuming it, when the download has a bug",
                            ArithmeticException.class,
                            () -> ResumeDownload.resumed(
                                            breakingAfter().map(line -> "" + 1 / (line.length() - 1)), 3)
                                    .toList())));
    test(
            "the consumer's own failure is not retried",
            () -> tries(
                    1,
                    () -> raises(
                            "consuming it, when the consumer itself throws",
                            UncheckedIOException.class,
                            () -> ResumeDownload.resumed(breakingAfter(), 3).forEach(_ -> {
                                throw new UncheckedIOException(new IOException("disk full"));
                            }))));
    test("any file comes through any breaks, if there are attempts enough", generated(given -> {
        List<String> file = given.any("lines", lists(oneOf("a", "b", ""), 0, 6));
        List<Integer> breaks = given.any("breaks after so many lines", lists(ints(0, file.size()), 0, 5));
        int allowed = given.any("attempts", ints(1, 6));
        Source<String> resumed = ResumeDownload.resumed(download(file, breaks), allowed);
        if (breaks.size() < allowed)
            return tries(breaks.size() + 1, () -> equal("the lines", file, resumed.toList()));
        List<String> got = new ArrayList<>();
        return tries(
                        allowed,
                        () -> raises(
                                "consuming it, when every attempt allowed breaks",
                                UncheckedIOException.class,
                                () -> resumed.forEach(got::add)))
                && equal(
                        "the lines before the last failure",
                        file.subList(0, Collections.max(breaks.subList(0, allowed))),
                        got);
    }));
    test("a consumer that fails after a resumption is not retried", () -> {
        Source<String> file = ResumeDownload.resumed(breakingAfter(1), 5);
        return tries(
                2,
                () -> raises(
                        "consuming it, when the consumer itself throws at line b",
                        UncheckedIOException.class,
                        () -> file.forEach(line -> {
                            if (line.equals("b")) throw new UncheckedIOException(new IOException("disk full"));
                        })));
    });
    test("a long file is resumed as exactly as a short one", () -> {
        List<String> file =
                IntStream.range(0, 5_000).mapToObj(n -> "line " + n).toList();
        return equal(
                "5,000 lines, breaking after 200, 4,000 and 1,500",
                file,
                ResumeDownload.resumed(download(file, List.of(200, 4_000, 1_500)), 4)
                        .toList());
    });
    suite();
}

boolean tries(int expected, BooleanSupplier check) {
    int before = attempts.size();
    if (!check.getAsBoolean()) return false;
    Scenario story = new Scenario();
    attempts.entries().stream()
            .skip(before)
            .forEach(attempt -> story.did("the download was started, and " + attempt));
    return story.expect("Times that the download was started", expected, attempts.size() - before);
}

String attempt(boolean breaks, int lines) {
    return breaks ? "was set to break after " + lines + (lines == 1 ? " line" : " lines") : "was not set to break";
}

// Each attempt breaks after so many lines. Later ones get through.
Source<String> breakingAfter(Integer... counts) {
    Deque<Integer> plan = new ArrayDeque<>(List.of(counts));
    return Source.generate(out -> {
        int good = plan.isEmpty() ? 9 : plan.remove();
        attempts.add(attempt(good < 4, good));
        Stream.of("a", "a", "b", "c").limit(good).forEach(out);
        if (good < 4) throw new UncheckedIOException(new IOException("reset after " + good));
    });
}

// An attempt may break even after the last line, before the download has ended.
Source<String> download(List<String> file, List<Integer> breaks) {
    Iterator<Integer> plan = breaks.iterator();
    return Source.generate(out -> {
        boolean breaking = plan.hasNext();
        int good = breaking ? plan.next() : file.size();
        attempts.add(attempt(breaking, good));
        file.subList(0, good).forEach(out);
        if (breaking) throw new UncheckedIOException(new IOException("connection reset"));
    });
}
