import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.actor.*;

void main() {
    test(
            "a machine finds its own files and its peer's",
            explored(() -> with((east, _) -> equal("E", fetch(east, "e")) && equal("W", fetch(east, "w")))));
    test(
            "a file that neither has is missing",
            explored(() -> with((east, _) -> equal("missing", fetch(east, "x")))));
    test(
            "both can be asked at once",
            explored(() -> with((east, west) -> {
                run(() -> {
                    go("Ada", () -> equal("W", fetch(east, "w")));
                    go("Bob", () -> equal("E", fetch(west, "e")));
                });
                return true;
            })));
    test(
            "two customers can ask one machine for the same file",
            explored(() -> with((east, _) -> {
                run(() -> List.of("Ada", "Bob").forEach(name -> go(name, () -> equal("W", fetch(east, "w")))));
                return true;
            })));
    test("a machine knows nothing of one that it has not met", explored(() -> {
        var _ = new CrossedLines.Machine(Map.of("n", "N"));
        return with((east, _) -> equal("a file of a third machine", "missing", fetch(east, "n")));
    }));
    suite();
}

boolean with(BiPredicate<Actor<CrossedLines.Message>, Actor<CrossedLines.Message>> check) {
    Actor<CrossedLines.Message> east = Actor.spawn("east", new CrossedLines.Machine(Map.of("e", "E")));
    Actor<CrossedLines.Message> west = Actor.spawn("west", new CrossedLines.Machine(Map.of("w", "W")));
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
