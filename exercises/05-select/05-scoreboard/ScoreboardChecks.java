import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;

void main() {
    test("a quick display sees each score once", explored(() -> equal(List.of(0, 1, 2), shown(3, 1))));
    test(
            "a slow display sees only the latest, and the last",
            explored(() -> equal(List.of(0, 2, 5, 6), shown(7, 27))));
    test("a score goes out as soon as the display is ready", explored(() -> {
        Chan<Integer> scores = Chan.unbuffered();
        Chan<Integer> display = Chan.unbuffered();
        go("relay", () -> Scoreboard.relay(scores, display));
        scores.send(7);
        sleep(Duration.ofMillis(1234));
        equal(7, display.receive());
        equal("the time at which it arrived", Duration.ofMillis(1234), elapsed());
        scores.close();
        return equal(Optional.empty(), display.receiveOrEmpty());
    }));
    test("a score may fall, be negative, or come twice", explored(() -> {
        Chan<Integer> scores = Chan.unbuffered();
        Chan<Integer> display = Chan.unbuffered();
        go("relay", () -> Scoreboard.relay(scores, display));
        scores.send(9);
        scores.send(3);
        equal("after 9 and 3", 3, display.receive());
        scores.send(3);
        equal("after another 3", 3, display.receive());
        scores.send(-1);
        scores.close();
        return equal("after -1", Optional.of(-1), display.receiveOrEmpty());
    }));
    suite();
}

// The scores 0, 1, 2 and so on come ten seconds apart.
List<Integer> shown(int count, int secondsToShow) {
    Chan<Integer> scores = Chan.unbuffered();
    Chan<Integer> display = Chan.unbuffered();
    go("referee", () -> {
        for (int score = 0; score < count; score++) {
            sleep(Duration.ofSeconds(10));
            scores.send(score);
        }
        scores.close();
    });
    go("relay", () -> Scoreboard.relay(scores, display));
    List<Integer> shown = new ArrayList<>();
    for (int score : display) {
        shown.add(score);
        sleep(Duration.ofSeconds(secondsToShow));
    }
    return shown;
}
