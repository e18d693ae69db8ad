import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.flow.*;
import minitest.explore.Journal;
import minitest.explore.Overlap;

void main() {
    test("every letter is loaded, in order", explored(() -> {
        Journal<Integer> van = new Journal<>();
        Journal<Integer> train = new Journal<>();
        SortingOffice.sort(once(4, _ -> {}), n -> n % 2 == 0, van::add, train::add);
        return equal("the van", List.of(0, 2), van.entries()) && equal("the train", List.of(1, 3), train.entries());
    }));
    test("the van and the train are loaded together", explored(() -> {
        Overlap loading = new Overlap();
        Consumer<Integer> load = _ -> loading.busyFor(Duration.ofMinutes(1));
        SortingOffice.sort(once(4, _ -> {}), n -> n % 2 == 0, load, load);
        return equal("the time for two letters each", Duration.ofMinutes(2), elapsed());
    }));
    test("letters do not pile up for the train", explored(() -> keepsUp(7, n -> n == 0)));
    test("nor for the van", explored(() -> keepsUp(7, n -> n != 0)));
    test("nor for both", explored(() -> keepsUp(8, n -> n % 2 == 0)));
    suite();
}

Source<Integer> once(int letters, IntConsumer taken) {
    Journal<String> uses = new Journal<>();
    return Source.generate(out -> {
        uses.add("use");
        that(uses.size() == 1, "the source was consumed a second time");
        for (int n = 0; n < letters; n++) {
            taken.accept(n + 1);
            out.accept(n);
        }
    });
}

boolean keepsUp(int letters, Predicate<Integer> isLocal) {
    Journal<Integer> loaded = new Journal<>();
    Consumer<Integer> load = letter -> {
        sleep(Duration.ofMinutes(1));
        loaded.add(letter);
    };
    SortingOffice.sort(
            once(letters, taken -> that(taken - loaded.size() <= 5, "more than five letters are waiting")),
            isLocal,
            load,
            load);
    return equal("letters loaded by the time that sort returned", letters, loaded.size());
}
