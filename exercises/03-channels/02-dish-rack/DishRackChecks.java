import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import minitest.explore.Input;
import minitest.explore.Journal;

void main() {
    test("every plate is washed and then dried, in order", explored(() -> {
        Journal<String> washed = new Journal<>();
        Journal<String> dried = new Journal<>();
        DishRack.clean(List.of("cup", "pan", "lid"), 1, washed::add, plate -> {
            that(washed.entries().contains(plate), "The " + plate + " is being dried before it was washed.");
            dried.add(plate);
        });
        return equal("the plates dried", List.of("cup", "pan", "lid"), dried.entries());
    }));
    test("the washer fills a rack of 2, and no more", explored(() -> washesAhead(2)));
    test("the washer fills a rack of 4, and no more", explored(() -> washesAhead(4)));
    test("with no rack, each plate goes from hand to hand", explored(() -> washesAhead(0)));
    test("from the first plate to the last, the washer waits only for a full rack", scheduled(given -> {
        int slots = given.any("slots", ints(0, 3));
        Input<Plate> plate = dice -> new Plate(dice.roll(oneOf(1, 2, 9)), dice.roll(oneOf(1, 5, 30)));
        return keepsTime(slots, given.any("cups", lists(plate, 0, 10)));
    }));
    test("the washer fills a very large rack, and no more", once("a rack of 1,100", () -> washesAhead(1_100)));
    suite();
}

// The first plate takes an hour to dry. Meanwhile the washer fills the rack and washes one more.
boolean washesAhead(int slots) {
    Journal<String> washed = new Journal<>();
    List<String> plates = IntStream.rangeClosed(1, Math.max(8, slots + 4))
            .mapToObj(n -> "plate " + n)
            .toList();
    Journal<Integer> ahead = new Journal<>();
    DishRack.clean(plates, slots, washed::add, plate -> {
        if (plate.equals("plate 1")) {
            sleep(Duration.ofHours(1));
            ahead.add(washed.size() - 1);
        }
    });
    return equal("times that plate 1 was dried", 1, ahead.size())
            && equal(
                    "further plates washed while plate 1 took an hour to dry (" + slots
                            + " for the rack, and one in hand)",
                    slots + 1,
                    ahead.entries().getFirst());
}

record Plate(int washMinutes, int dryMinutes) {
    @Override
    public String toString() {
        return washMinutes + " min to wash and " + dryMinutes + " to dry";
    }
}

boolean keepsTime(int slots, List<Plate> plates) {
    Journal<Duration> washes = new Journal<>();
    Journal<Duration> dries = new Journal<>();
    DishRack.clean(
            Collections.nCopies(plates.size(), "cup"),
            slots,
            _ -> work(washes, plates, Plate::washMinutes),
            _ -> work(dries, plates, Plate::dryMinutes));
    List<Duration> washBegins = new ArrayList<>();
    List<Duration> dryBegins = new ArrayList<>();
    Duration washerFree = Duration.ZERO;
    Duration drierFree = Duration.ZERO;
    for (int i = 0; i < plates.size(); i++) {
        washBegins.add(washerFree);
        Duration washed = washerFree.plusMinutes(plates.get(i).washMinutes());
        dryBegins.add(later(washed, drierFree));
        drierFree = dryBegins.get(i).plusMinutes(plates.get(i).dryMinutes());
        washerFree = i < slots ? washed : later(washed, dryBegins.get(i - slots));
    }
    equal("plates washed", plates.size(), washes.size());
    equal("plates dried", plates.size(), dries.size());
    for (int i = 0; i < plates.size(); i++) {
        equal(
                "when the washing of cup " + (i + 1) + " began",
                washBegins.get(i),
                washes.entries().get(i));
        equal(
                "when the drying of cup " + (i + 1) + " began",
                dryBegins.get(i),
                dries.entries().get(i));
    }
    return equal("when clean returned", drierFree, elapsed());
}

void work(Journal<Duration> begun, List<Plate> plates, ToIntFunction<Plate> minutes) {
    that(begun.size() < plates.size(), "A plate is being washed or dried for a second time.");
    Plate plate = plates.get(begun.size());
    begun.add(elapsed());
    sleep(Duration.ofMinutes(minutes.applyAsInt(plate)));
}

Duration later(Duration a, Duration b) {
    return a.compareTo(b) > 0 ? a : b;
}
