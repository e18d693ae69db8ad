import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;
import minitest.Durations;

void main() {
    test(
            "it counts down, and then closes",
            explored(() -> equal(List.of("3", "2", "1", "liftoff"), heard(3, word -> word))));
    test("from 0 there is only liftoff", explored(() -> equal(List.of("liftoff"), heard(0, word -> word))));
    test(
            "the words are a second apart",
            explored(() -> equal(
                    List.of("2 at 0 ms", "1 at 1 s", "liftoff at 2 s"),
                    heard(2, word -> word + " at " + Durations.show(elapsed())))));
    test("the channel closes at liftoff", explored(() -> {
        heard(1, word -> word);
        return equal("when a countdown from 1 closed", Duration.ofSeconds(1), elapsed());
    }));
    suite();
}

List<String> heard(int from, UnaryOperator<String> note) {
    Chan<String> out = Chan.unbuffered();
    go("countdown", () -> Countdown.count(from, out));
    List<String> heard = new ArrayList<>();
    for (String word : out) heard.add(note.apply(word));
    return heard;
}
