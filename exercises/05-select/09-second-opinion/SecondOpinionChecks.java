import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;
import minitest.explore.Journal;
import minitest.explore.Overlap;

// One with negative seconds never answers.
record Server(String answer, int seconds) implements Supplier<String> {
    @Override
    public String get() {
        if (seconds < 0) return Chan.<String>unbuffered("a dead line").receive();
        sleep(Duration.ofSeconds(seconds));
        return answer;
    }

    @Override
    public String toString() {
        return seconds < 0 ? "never answers" : "answers \"" + answer + "\" " + seconds + " s after it is asked";
    }
}

static final Server NEVER = new Server("", -1);

void main() {
    test("a prompt primary is the only one asked", explored(() -> {
        Journal<String> asked = new Journal<>();
        String answer = SecondOpinion.ask(
                new Server("primary", 3),
                () -> {
                    asked.add("backup");
                    return "backup";
                },
                Duration.ofSeconds(5));
        equal("the time taken, with a primary that takes 3 s", Duration.ofSeconds(3), elapsed());
        sleep(Duration.ofMinutes(1));
        return equal("the answer", "primary", answer)
                && equal(
                        "calls to the backup, when the primary answered in 3 s and the patience was 5 s",
                        0,
                        asked.size());
    }));
    test(
            "the backup rescues a slow primary",
            explored(() -> answers("backup", 7, new Server("primary", 60), new Server("backup", 2))));
    test(
            "a late primary can still win",
            explored(() -> answers("primary", 6, new Server("primary", 6), new Server("backup", 9))));
    test(
            "a loser that never answers is cancelled",
            explored(() -> answers("backup", 7, NEVER, new Server("backup", 2))
                    && answers("primary", 6, new Server("primary", 6), NEVER)));
    test(
            "a dead heat leaves nobody behind",
            explored(() -> answers("either", 7, new Server("either", 7), new Server("either", 2))));
    test("the loser is stopped at once", explored(() -> {
        Overlap calls = new Overlap();
        Supplier<String> slow = () -> {
            calls.busyFor(Duration.ofDays(1));
            return "primary";
        };
        String story = "with a primary that takes a day, a backup that takes 2 s and a patience of 5 s, ";
        equal(
                story + "the answer",
                "backup",
                SecondOpinion.ask(slow, new Server("backup", 2), Duration.ofSeconds(5)));
        equal(story + "the time that ask took", Duration.ofSeconds(7), elapsed());
        sleep(Duration.ofMillis(1));
        return equal(
                "calls of the slow primary still under way, 1 ms after the backup's answer was returned",
                0,
                calls.current());
    }));
    test("each server is asked once, the backup just when patience runs out", scheduled(given -> {
        Duration patience =
                given.any("patience", oneOf(0, 500, 2_500, 90_500).map(Duration::ofMillis));
        int primary = given.any("the primary's seconds", ints(1, 200));
        int backup = given.any("the backup's seconds", ints(1, 200));
        String word = given.any("the answer", oneOf("yes", ""));
        Journal<Duration> asked = new Journal<>();
        IntFunction<Supplier<String>> noting = seconds -> () -> {
            asked.add(elapsed());
            return new Server(word, seconds).get();
        };
        equal("the answer", word, SecondOpinion.ask(noting.apply(primary), noting.apply(backup), patience));
        Duration first = Collections.min(List.of(Duration.ofSeconds(primary), patience.plusSeconds(backup)));
        boolean prompt = patience.toSeconds() >= primary;
        return equal("when the answer came", first, elapsed())
                && equal("calls of the two servers", prompt ? 1 : 2, asked.size())
                && equal(
                        "when the first server was asked",
                        Duration.ZERO,
                        asked.entries().getFirst())
                && (prompt
                        || equal(
                                "when the second server was asked",
                                patience,
                                asked.entries().getLast()));
    }));
    test(
            "with no patience, a backup that answers at once is heard",
            explored(() -> equal(
                    "the answer, with a primary that never gives one",
                    "backup",
                    SecondOpinion.ask(NEVER, () -> "backup", Duration.ZERO))));
    suite();
}

boolean answers(String expected, int seconds, Server primary, Server backup) {
    String story = "The primary " + primary + ".\nThe backup " + backup + ".\nWith a patience of 5 s, ";
    Duration start = elapsed();
    return equal(story + "the answer", expected, SecondOpinion.ask(primary, backup, Duration.ofSeconds(5)))
            && equal(
                    story + "the time that ask took",
                    Duration.ofSeconds(seconds),
                    elapsed().minus(start));
}
