import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;
import csp.io.*;

record Line(String text, long second) {
    @Override
    public String toString() {
        return "\"" + text + "\" at " + second + " s";
    }
}

void main() {
    test(
            "a line is sent back, and the server stays until the client leaves",
            explored(() -> hears(List.of(new Line("hello", 5)), 10)));
    test("a silent client is nudged, and then dismissed", explored(() -> hears(List.of(), 500)));
    test("an answer to the nudge is heard", explored(() -> hears(List.of(new Line("yes", 70)), 80)));
    test(
            "an answer to the nudge starts the count afresh",
            explored(() -> hears(List.of(new Line("yes", 70)), 500)));
    test("an empty line is a line", explored(() -> hears(List.of(new Line("", 50)), 100)));
    test("an empty line starts the count afresh too", explored(() -> hears(List.of(new Line("", 70)), 500)));
    test("a client may leave after the nudge", explored(() -> hears(List.of(), 90)));
    test("a long conversation keeps to the same rules", scheduled(25, given -> {
        List<Line> says = new ArrayList<>();
        long second = 0;
        for (int pause : given.any("seconds before each line", lists(oneOf(0, 1, 59, 61, 119), 0, 8))) {
            second += pause;
            says.add(new Line(says.size() % 3 == 2 ? "goodbye" : " Line " + says.size(), second));
        }
        return hears(says, second + given.any("seconds before leaving", oneOf(1, 61, 500)));
    }));
    suite();
}

boolean hears(List<Line> says, long leavesAt) {
    Connection.Pair wire = Connection.pair();
    go("server", () -> {
        StillThere.serve(wire.server());
        wire.server().close();
    });
    Proc mouth = go("client", () -> {
        for (Line line : says) {
            sleep(Duration.ofSeconds(line.second()).minus(elapsed()));
            wire.client().writeLine(line.text());
        }
        sleep(Duration.ofSeconds(leavesAt).minus(elapsed()));
        wire.client().closeOutput();
    });
    List<Line> heard = new ArrayList<>();
    for (String text : wire.client().lines())
        heard.add(new Line(text, elapsed().toSeconds()));
    mouth.cancel();
    String story =
            "A client says " + (says.isEmpty() ? "nothing" : says) + " and ends its stream at " + leavesAt + " s";
    long lastLine = says.isEmpty() ? 0 : says.getLast().second();
    List<Line> replies = replies(says, leavesAt);
    for (int i = 0;
            i < Math.min(replies.size(), heard.size())
                    && replies.get(i).text().equals(heard.get(i).text());
            i++) {
        equal(
                story + ". When it heard \"" + heard.get(i).text() + "\"",
                Duration.ofSeconds(replies.get(i).second()),
                Duration.ofSeconds(heard.get(i).second()));
    }
    return equal(story + ". What it heard", replies, heard)
            && equal(
                    story + ". When serve returned",
                    Duration.ofSeconds(Math.min(leavesAt, lastLine + 120)),
                    elapsed().truncatedTo(ChronoUnit.SECONDS));
}

List<Line> replies(List<Line> says, long leavesAt) {
    List<Line> replies = new ArrayList<>();
    long last = 0;
    for (Line line : says) {
        if (line.second() > last + 60) replies.add(new Line("still there?", last + 60));
        replies.add(line);
        last = line.second();
    }
    if (leavesAt > last + 60) replies.add(new Line("still there?", last + 60));
    if (leavesAt > last + 120) replies.add(new Line("goodbye", last + 120));
    return replies;
}
