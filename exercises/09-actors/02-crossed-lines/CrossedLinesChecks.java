import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

import csp.actor.*;

void main() {
    test(
            "a machine finds its own files and its peer's",
            explored(() -> with((east, _) -> gives("E", east, "e") && gives("W", east, "w"))));
    test("a file that neither has is missing", explored(() -> with((east, _) -> gives("missing", east, "x"))));
    test(
            "both machines can be asked at once",
            explored(() -> with((east, west) -> {
                run(() -> {
                    go("Ada", () -> gives("W", east, "w"));
                    go("Bob", () -> gives("E", west, "e"));
                });
                return true;
            })));
    test(
            "two customers can ask one machine for the same file",
            explored(() -> with((east, _) -> {
                run(() -> List.of("Ada", "Bob").forEach(name -> go(name, () -> gives("W", east, "w"))));
                return true;
            })));
    test("a machine knows nothing of one that it has not met", explored(() -> {
        var _ = new CrossedLines.Machine(Map.of("n", "N"));
        return with((east, _) -> equal(
                "the answer when east is asked for \"n\", which only a machine that it has not met has",
                "missing",
                fetch(east, "n")));
    }));
    test(
            "a file that both have comes from the machine that was asked",
            explored(() -> with(
                    (east, west) -> gives("east's copy", east, "both") && gives("west's copy", west, "both"))));
    test(
            "an empty file is not missing",
            explored(() -> with((east, west) -> gives("", west, "blank") && gives("", east, "blank"))));
    test(
            "each of a crowd of customers gets the file that they asked for",
            once(
                    "1,200 customers at once",
                    () -> with((east, west) -> {
                        run(() -> {
                            for (int round = 0; round < 400; round++) {
                                go("Ada", () -> gives("W", east, "w"));
                                go("Bob", () -> gives("E", west, "e"));
                                go("Cy", () -> gives("missing", west, "x"));
                            }
                        });
                        return true;
                    })));
    suite();
}

boolean with(BiPredicate<Actor<CrossedLines.Message>, Actor<CrossedLines.Message>> check) {
    Actor<CrossedLines.Message> east =
            Actor.spawn("east", new CrossedLines.Machine(Map.of("e", "E", "both", "east's copy")));
    Actor<CrossedLines.Message> west =
            Actor.spawn("west", new CrossedLines.Machine(Map.of("w", "W", "both", "west's copy", "blank", "")));
    east.send(new CrossedLines.Meet(west));
    west.send(new CrossedLines.Meet(east));
    boolean passed = check.test(east, west);
    east.close("done");
    west.close("done");
    return passed;
}

String fetch(Actor<CrossedLines.Message> machine, String file) {
    return machine.ask(reply -> new CrossedLines.Fetch(file, reply));
}

boolean gives(String contents, Actor<CrossedLines.Message> machine, String file) {
    return equal(
            "East has the files \"e\" and \"both\", and west has \"w\", \"both\" and \"blank\". The answer when "
                    + machine + " is asked for \"" + file + "\"",
            contents,
            fetch(machine, file));
}
