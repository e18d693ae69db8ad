import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;
import minitest.explore.Journal;
import minitest.explore.Overlap;

void main() {
    test("a prompt primary is the only one asked", explored(() -> {
        Journal<String> asked = new Journal<>();
        String answer = SecondOpinion.ask(
                server("primary", 3),
                () -> {
                    asked.add("backup");
                    return "backup";
                },
                Duration.ofSeconds(5));
        equal("the time taken", Duration.ofSeconds(3), elapsed());
        sleep(Duration.ofMinutes(1));
        return equal("primary", answer) && equal("calls to the backup", 0, asked.size());
    }));
    test(
            "the backup rescues a slow primary",
            explored(() -> answers("backup", 7, server("primary", 60), server("backup", 2))));
    test(
            "a late primary can still win",
            explored(() -> answers("primary", 6, server("primary", 6), server("backup", 9))));
    test(
            "a loser that never answers is cancelled",
            explored(() -> answers("backup", 7, this::never, server("backup", 2))
                    && answers("primary", 13, server("primary", 6), this::never)));
    test(
            "a dead heat leaves nobody behind",
            explored(() -> answers("either", 7, server("either", 7), server("either", 2))));
    test("the loser is stopped at once", explored(() -> {
        Overlap calls = new Overlap();
        Supplier<String> slow = () -> {
            calls.busyFor(Duration.ofDays(1));
            return "primary";
        };
        answers("backup", 7, slow, server("backup", 2));
        sleep(Duration.ofMillis(1));
        return equal("calls still under way, just after the answer", 0, calls.current());
    }));
    suite();
}

boolean answers(String expected, int seconds, Supplier<String> primary, Supplier<String> backup) {
    return equal(expected, SecondOpinion.ask(primary, backup, Duration.ofSeconds(5)))
            && equal("the time of the answer", Duration.ofSeconds(seconds), elapsed());
}

Supplier<String> server(String name, int seconds) {
    return () -> {
        sleep(Duration.ofSeconds(seconds));
        return name;
    };
}

String never() {
    return Chan.<String>unbuffered("a dead line").receive();
}
