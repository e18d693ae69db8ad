import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

import csp.*;

void main() {
    test(
            "the count goes down to liftoff, and then the channel closes",
            explored(() -> equal("the words from 3", List.of("3", "2", "1", "liftoff"), heard(3, () -> {}))));
    test(
            "from 0 there is only liftoff",
            explored(() -> equal("the words from 0", List.of("liftoff"), heard(0, () -> {}))));
    test("the words are a second apart", explored(() -> {
        List<Duration> times = new ArrayList<>();
        List<String> words = heard(2, () -> times.add(elapsed()));
        equal("the words from 2", List.of("2", "1", "liftoff"), words);
        for (int i = 0; i < words.size(); i++)
            equal("counting from 2, when \"" + words.get(i) + "\" came", Duration.ofSeconds(i), times.get(i));
        return true;
    }));
    test("the channel closes at liftoff", explored(() -> {
        heard(1, () -> {});
        return equal("counting from 1, when out was closed", Duration.ofSeconds(1), elapsed());
    }));
    test("a listener who comes late still hears every word in order", explored(() -> {
        Chan<String> out = Chan.unbuffered("out");
        go("countdown", () -> Countdown.count(2, out));
        sleep(Duration.ofHours(1));
        List<String> heard = new ArrayList<>();
        for (String word : out) heard.add(word);
        return equal("the words from 2", List.of("2", "1", "liftoff"), heard);
    }));
    test("a long count is right too", once("a count from 1,200", () -> {
        List<String> words = IntStream.rangeClosed(0, 1_200)
                .mapToObj(n -> n == 1_200 ? "liftoff" : String.valueOf(1_200 - n))
                .toList();
        return equal("the words", words, heard(1_200, () -> {}))
                && equal("when the channel closed", Duration.ofMinutes(20), elapsed());
    }));
    suite();
}

List<String> heard(int from, Runnable onWord) {
    Chan<String> out = Chan.unbuffered("out");
    go("countdown", () -> Countdown.count(from, out));
    List<String> heard = new ArrayList<>();
    for (String word : out) {
        heard.add(word);
        onWord.run();
    }
    return heard;
}
