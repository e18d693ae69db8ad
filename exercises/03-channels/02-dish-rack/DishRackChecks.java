import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

void main() {
    test("every plate is washed and then dried, in order", explored(() -> {
        Journal<String> washed = new Journal<>();
        Journal<String> dried = new Journal<>();
        DishRack.clean(List.of("cup", "pan", "lid"), 1, washed::add, plate -> {
            that(washed.entries().contains(plate), "The " + plate + " is being dried before it was washed.");
            dried.add(plate);
        });
        return equal(List.of("cup", "pan", "lid"), dried.entries());
    }));
    test("the washer fills a rack of 2, and no more", explored(() -> washesAhead(2)));
    test("the washer fills a rack of 4, and no more", explored(() -> washesAhead(4)));
    test("with no rack, each plate goes from hand to hand", explored(() -> washesAhead(0)));
    suite();
}

// The first plate takes an hour to dry. Meanwhile the washer fills the rack and washes one more.
boolean washesAhead(int slots) {
    Journal<String> washed = new Journal<>();
    List<String> plates =
            IntStream.rangeClosed(1, 8).mapToObj(n -> "plate " + n).toList();
    Journal<Integer> ahead = new Journal<>();
    DishRack.clean(plates, slots, washed::add, plate -> {
        if (plate.equals("plate 1")) {
            sleep(Duration.ofHours(1));
            ahead.add(washed.size() - 1);
        }
    });
    return equal(
            "plates washed while the first was dried (the rack, and one in hand)",
            List.of(slots + 1),
            ahead.entries());
}
