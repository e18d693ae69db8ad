import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.ExpectChan.*;
import static minitest.explore.Explore.*;

import csp.*;
import minitest.Scenario;

void main() {
    test("a quick display sees each score once", explored(() -> shows(List.of(0, 1, 2), 3, 1)));
    test("a slow display sees only the latest, and the last", explored(() -> shows(List.of(0, 2, 5, 6), 7, 27)));
    test("a score goes out as soon as the display is ready", explored(() -> {
        Chan<Integer> scores = Chan.unbuffered("scores");
        Chan<Integer> display = Chan.unbuffered("display");
        go("relay", () -> Scoreboard.relay(scores, display));
        scores.send(7);
        sleep(Duration.ofMillis(1234));
        receives("the score shown after 7, with scores still open", 7, display);
        equal("when a display that asked at 1,234 ms got it", Duration.ofMillis(1234), elapsed());
        scores.close();
        return closes("display, after the last score was shown and scores had closed", display);
    }));
    test("a score may fall, be negative, or come twice", explored(() -> {
        Chan<Integer> scores = Chan.unbuffered("scores");
        Chan<Integer> display = Chan.unbuffered("display");
        go("relay", () -> Scoreboard.relay(scores, display));
        scores.send(9);
        scores.send(3);
        receives("the score shown after 9 and then 3 were sent", 3, display);
        scores.send(3);
        receives("the score shown after 3 was shown and then sent again", 3, display);
        scores.send(-1);
        scores.close();
        return receives("the score shown after -1 was sent and scores closed", -1, display);
    }));
    test("a match with no scores shows none", explored(() -> shows(List.of(), 0, 1)));
    test("two matches at once each have their own score", explored(() -> {
        List<Chan<Integer>> displays = new ArrayList<>();
        for (int match = 0; match < 2; match++) {
            Chan<Integer> scores = Chan.unbuffered("scores " + match);
            Chan<Integer> display = Chan.unbuffered("display " + match);
            go("relay " + match, () -> Scoreboard.relay(scores, display));
            scores.send(match);
            scores.close();
            displays.add(display);
        }
        return receives("display 0, after relay 0 was sent 0 and relay 1 was sent 1", 0, displays.get(0))
                && receives("display 1, after relay 0 was sent 0 and relay 1 was sent 1", 1, displays.get(1));
    }));
    test(
            "the relay takes any number of scores while the display is away",
            once("a display that looks once in 1,500 scores", () -> {
                Chan<Integer> scores = Chan.unbuffered("scores");
                Chan<Integer> display = Chan.unbuffered("display");
                go("relay", () -> Scoreboard.relay(scores, display));
                for (int last : List.of(Integer.MAX_VALUE, Integer.MIN_VALUE, 0)) {
                    IntStream.range(1, 1_500).forEach(scores::send);
                    scores.send(last);
                    receives("the score shown after 1,500 that ended with " + last, last, display);
                }
                scores.close();
                return closes("display, after the last score was shown and scores had closed", display);
            }));
    suite();
}

// The scores 0, 1, 2 and so on come ten seconds apart.
boolean shows(List<Integer> expected, int count, int secondsToShow) {
    Chan<Integer> scores = Chan.unbuffered("scores");
    Chan<Integer> display = Chan.unbuffered("display");
    go("referee", () -> {
        for (int score = 0; score < count; score++) {
            sleep(Duration.ofSeconds(10));
            scores.send(score);
        }
        scores.close();
    });
    go("relay", () -> Scoreboard.relay(scores, display));
    Scenario story = new Scenario();
    List<Integer> shown = new ArrayList<>();
    for (int score : display) {
        long now = elapsed().toSeconds();
        String event = "the display receives " + score;
        that(
                now >= 10,
                "At " + now + " s " + event
                        + ", but no score has come yet. It may get only scores that have come.");
        that(
                !shown.contains(score),
                story + "At " + now + " s " + event
                        + " again, though that score came only once. It gets a score only if one has come since it last got one.");
        shown.add(score);
        story.did(now + " s: " + event + ", and is ready again at " + (now + secondsToShow) + " s");
        sleep(Duration.ofSeconds(secondsToShow));
    }
    return story.expect(
            "Whenever the display is ready and a score has come since it last got one, it must get the latest.\nThe scores shown, of "
                    + count + " that come as 0 at 10 s, 1 at 20 s and so on",
            expected,
            shown);
}
