import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;
import csp.io.*;

void main() {
    test("it echoes", explored(() -> hears(Map.of(5, "hello"), 10, "hello@5")));
    test(
            "a silent client is nudged, and then dismissed",
            explored(() -> hears(Map.of(), 500, "still there?@60", "goodbye@120")));
    test(
            "an answer to the nudge is heard",
            explored(() -> hears(Map.of(70, "yes"), 80, "still there?@60", "yes@70")));
    test(
            "and starts the count afresh",
            explored(() ->
                    hears(Map.of(70, "yes"), 500, "still there?@60", "yes@70", "still there?@130", "goodbye@190")));
    test("an empty line is a line", explored(() -> hears(Map.of(50, ""), 100, "@50")));
    suite();
}

boolean hears(Map<Integer, String> says, int leavesAt, String... expected) {
    Connection.Pair wire = Connection.pair();
    go("server", () -> {
        StillThere.serve(wire.server());
        wire.server().close();
    });
    Proc mouth = go("client", () -> {
        says.forEach((second, line) -> {
            sleep(Duration.ofSeconds(second));
            wire.client().println(line);
        });
        sleep(Duration.ofSeconds(leavesAt).minus(elapsed()));
        wire.client().closeOutput();
    });
    List<String> heard = new ArrayList<>();
    for (String line : wire.client().lines())
        heard.add(line + "@" + elapsed().toSeconds());
    mouth.cancel();
    return equal("what the client heard, and at which second", List.of(expected), heard);
}
