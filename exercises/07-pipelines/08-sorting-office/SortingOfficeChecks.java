import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.flow.*;
import minitest.explore.Journal;
import minitest.explore.Overlap;

void main() {
    test("every letter is loaded, in order", explored(() -> {
        Journal<Integer> van = new Journal<>();
        Journal<Integer> train = new Journal<>();
        // The run waits for any loader that sort has left behind, which is the next check's business.
        run(() -> SortingOffice.sort(post(4, _ -> {}), n -> n % 2 == 0, van::add, train::add));
        return equal(
                        "of the letters 0 to 3, where the even ones are local, those in the van",
                        List.of(0, 2),
                        van.entries())
                && equal(
                        "of the letters 0 to 3, where the even ones are local, those on the train",
                        List.of(1, 3),
                        train.entries());
    }));
    test("sort returns only when the last letter is loaded", explored(() -> waitsFor("van") && waitsFor("train")));
    test("the van and the train are loaded together", explored(() -> {
        Overlap van = new Overlap();
        Overlap train = new Overlap();
        Duration minute = Duration.ofMinutes(1);
        SortingOffice.sort(post(4, _ -> {}), n -> n % 2 == 0, _ -> van.busyFor(minute), _ -> train.busyFor(minute));
        String story = "The van and the train have two letters each, and a letter takes a minute to load.\n";
        if (elapsed().compareTo(Duration.ofMinutes(2)) < 0) {
            String rule =
                    " was given two letters at once. It must be loaded in the order that its letters came, so one at a time.";
            that(van.peak() < 2, story + "The van" + rule);
            that(train.peak() < 2, story + "The train" + rule);
        }
        return equal(story + "When sort returned", Duration.ofMinutes(2), elapsed());
    }));
    test("letters do not pile up for the train", explored(() -> keepsUp(7, n -> n == 0)));
    test("letters do not pile up for the van", explored(() -> keepsUp(7, n -> n != 0)));
    test("letters do not pile up for the van and the train together", explored(() -> keepsUp(8, n -> n % 2 == 0)));
    test(
            "letters do not pile up later in the day",
            once("1,500 letters, in runs of 100 for each side", () -> keepsUp(1_500, n -> n / 100 % 2 == 0)));
    test("letters keep their order, however long each takes to load", scheduled(given -> {
        List<Integer> letters = given.any("letters", lists(ints(-3, 3), 0, 8));
        Journal<Integer> van = new Journal<>();
        Journal<Integer> train = new Journal<>();
        Consumer<Integer> weigh = letter -> sleep(Duration.ofMinutes(Math.abs(letter)));
        SortingOffice.sort(Source.from(letters), n -> n > 0, weigh.andThen(van::add), weigh.andThen(train::add));
        return equal(
                        "the van, which takes those above 0",
                        letters.stream().filter(n -> n > 0).toList(),
                        van.entries())
                && equal(
                        "the train, which takes the rest",
                        letters.stream().filter(n -> n <= 0).toList(),
                        train.entries());
    }));
    suite();
}

Source<Integer> post(int letters, IntConsumer taken) {
    Journal<String> uses = new Journal<>();
    return Source.generate(out -> {
        uses.add("use");
        that(uses.size() == 1, "The source was consumed a second time.");
        for (int n = 0; n < letters; n++) {
            taken.accept(n + 1);
            out.accept(n);
        }
    });
}

Consumer<Integer> slowlyInto(Journal<Integer> loaded) {
    return letter -> {
        sleep(Duration.ofMinutes(1));
        loaded.add(letter);
    };
}

boolean waitsFor(String side) {
    Journal<Integer> loaded = new Journal<>();
    SortingOffice.sort(post(1, _ -> {}), _ -> side.equals("van"), slowlyInto(loaded), slowlyInto(loaded));
    return equal("letters loaded when sort returned, of one for the " + side, 1, loaded.size());
}

boolean keepsUp(int letters, Predicate<Integer> isLocal) {
    Journal<Integer> loaded = new Journal<>();
    IntConsumer watch = taken -> that(
            taken - loaded.size() <= 5,
            taken + " letters have been taken and only " + loaded.size()
                    + " loaded, so more than five are waiting.");
    SortingOffice.sort(post(letters, watch), isLocal, slowlyInto(loaded), slowlyInto(loaded));
    return equal("letters loaded by the time that sort returned", letters, loaded.size());
}
