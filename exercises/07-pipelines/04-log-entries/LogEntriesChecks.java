import static minitest.Expect.*;
import static minitest.Minitest.*;

import csp.flow.*;

void main() {
    test(
            "lines that begin with a space join the entry before",
            () -> equal(
                    List.of("a\n 1\n 2", "b", "c\n 3"),
                    LogEntries.of(Source.of("a", " 1", " 2", "b", "c", " 3"))
                            .toList()));
    test(
            "an empty log has no entries",
            () -> equal(List.of(), LogEntries.of(Source.empty()).toList()));
    test(
            "a log may start in mid-entry, and have blank lines",
            () -> equal(
                    List.of(" 1\n 2", "", "a", "\tb"),
                    LogEntries.of(Source.of(" 1", " 2", "", "a", "\tb")).toList()));
    test("an entry is passed on as soon as the next begins", () -> {
        Source<String> log = Source.of("a", " 1", "b")
                .concat(Source.generate(
                        _ -> that(false, "a fourth line was read before the first entry was passed on")));
        return equal(Optional.of("a\n 1"), LogEntries.of(log).first());
    });
    test("nothing carries over to a second consumer", () -> {
        Source<String> entries = LogEntries.of(Source.of("a", "b", " 1"));
        return equal(Optional.of("a"), entries.first()) && equal(List.of("a", "b\n 1"), entries.toList());
    });
    suite();
}
