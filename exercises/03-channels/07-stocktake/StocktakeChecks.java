import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import minitest.explore.Journal;
import minitest.explore.Overlap;

void main() {
    test(
            "the counts are added up",
            explored(() -> equal(
                    "the total of shelves of 3, 4 and 3",
                    10,
                    Stocktake.total(List.of("tea", "jams", "tea"), 2, String::length))));
    test("two clerks count two shelves at a time", explored(() -> counts(2, List.of(1, 1, 1))));
    test("no clerk is idle while a shelf waits", explored(() -> counts(2, List.of(4, 1, 1, 1))));
    test(
            "any number of clerks count any shelves",
            scheduled(
                    25,
                    given -> counts(
                            given.any("clerks", ints(1, 4)),
                            given.any("items on each shelf, at an hour an item", lists(ints(0, 4), 0, 8)))));
    test(
            "a crowd of clerks all count at once",
            once("40 shelves of 1 item, and 40 clerks", () -> counts(40, Collections.nCopies(40, 1))));
    test(
            "a warehouse is counted",
            once(
                    "2,500 shelves of 3 items, and 3 clerks",
                    () -> equal(
                            "the total",
                            7_500,
                            Stocktake.total(Collections.nCopies(2_500, "tea"), 3, String::length))));
    suite();
}

// A shelf's name is the number of items on it, and each item takes an hour.
boolean counts(int clerks, List<Integer> items) {
    Overlap inHand = new Overlap();
    Journal<Duration> begun = new Journal<>();
    Journal<Duration> ended = new Journal<>();
    int total = Stocktake.total(items.stream().map(String::valueOf).toList(), clerks, shelf -> {
        begun.add(elapsed());
        inHand.busyFor(Duration.ofHours(Integer.parseInt(shelf)));
        ended.add(elapsed());
        return Integer.parseInt(shelf);
    });
    String shop = "With shelves of " + items + " items at an hour each, and clerks = " + clerks;
    equal(shop + ", the total", items.stream().mapToInt(n -> n).sum(), total);
    equal(shop + ", the number of shelves counted", items.size(), ended.size());
    that(
            inHand.peak() <= clerks,
            shop + ", " + inHand.peak() + " shelves were being counted at once. A clerk counts one at a time.");
    for (int i = 0; i < items.size(); i++) {
        Duration free = i < clerks ? Duration.ZERO : ended.entries().get(i - clerks);
        equal(
                shop + ", when shelf " + (i + 1) + " was begun, which is due as soon as a clerk is free",
                free,
                begun.entries().get(i));
    }
    return true;
}
