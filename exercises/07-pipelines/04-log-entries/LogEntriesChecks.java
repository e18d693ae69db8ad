import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Inputs.*;

import csp.flow.*;

void main() {
    test(
            "lines that begin with a space join the entry before",
            () -> returns(
                    "given the lines \"a\", \" 1\", \" 2\", \"b\", \"c\" and \" 3\"",
                    List.of("a\n 1\n 2", "b", "c\n 3"),
                    () -> LogEntries.of(Source.of("a", " 1", " 2", "b", "c", " 3"))
                            .toList()));
    test(
            "an empty log has no entries",
            () -> returns(
                    "given no lines",
                    List.of(),
                    () -> LogEntries.of(Source.empty()).toList()));
    test(
            "a log may start in mid-entry, and have blank lines",
            () -> returns(
                    "given the lines \" 1\", \" 2\", \"\", \"a\" and \"\\tb\"",
                    List.of(" 1\n 2", "", "a", "\tb"),
                    () -> LogEntries.of(Source.of(" 1", " 2", "", "a", "\tb"))
                            .toList()));
    test("an entry is passed on as soon as the next begins", () -> {
        Source<String> log = Source.of("a", " 1", "b")
                .concat(
                        Source.generate(
                                _ -> that(
                                        false,
                                        "The lines \"a\", \" 1\" and \"b\" complete the first entry, but a fourth line was asked for before it was passed on.")));
        return returns(
                "given \"a\", \" 1\" and \"b\", the first entry",
                Optional.of("a\n 1"),
                () -> LogEntries.of(log).first());
    });
    test("nothing carries over to a second consumer", () -> {
        Source<String> entries = LogEntries.of(Source.of("a", "b", " 1"));
        return equal("given \"a\", \"b\" and \" 1\", the first entry", Optional.of("a"), entries.first())
                && equal(
                        "Given \"a\", \"b\" and \" 1\", a first consumer took the entry \"a\" and stopped. Each consumer must start afresh, with state of its own.\nWhat a second consumer of the same source got",
                        List.of("a", "b\n 1"),
                        entries.toList());
    });
    test("any lines are gathered, however blank or alike", generated(given -> {
        List<String> lines = given.any("lines", lists(oneOf("a", " 1", "", " ", "\tb", "a "), 1, 8));
        List<String> expected = List.of(String.join("\n", lines).split("\n(?! )", -1));
        return returns(
                "the entries",
                expected,
                () -> LogEntries.of(Source.from(lines)).toList());
    }));
    test("an entry may be of any length", () -> {
        List<String> lines = Collections.nCopies(5_000, " at Fleet.ensure");
        return returns(
                "the lines in each entry, given 5,000 that begin with a space",
                List.of(5_000L),
                () -> LogEntries.of(Source.from(lines))
                        .map(entry -> entry.lines().count())
                        .toList());
    });
    test("two consumers at once do not disturb each other", () -> {
        Source<String> entries = LogEntries.of(Source.of("a", "b", " 1", "c"));
        List<String> got = new ArrayList<>();
        entries.forEach(entry -> {
            got.add(entry);
            entries.first();
        });
        return equal(
                "Given \"a\", \"b\", \" 1\" and \"c\", one consumer reads the entries, and after each entry another takes one from the same source. Each consumer must start afresh, with state of its own.\nWhat the first got",
                List.of("a", "b\n 1", "c"),
                got);
    });
    suite();
}
