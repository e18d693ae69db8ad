import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import minitest.Scenario;
import minitest.explore.Journal;
import minitest.explore.Overlap;

void main() {
    test("as many cars cross together as fit", explored(() -> boardAt(List.of(0L, 0L, 30L), 10, 0, 4, 4, 4)));
    test("two lorries that come together take turns", explored(() -> boardAt(List.of(0L, 30L), 4, 0, 3, 3)));
    test("a car does not overtake a waiting lorry", explored(() -> boardAt(List.of(0L, 30L, 60L), 10, 1, 4, 9, 4)));
    test("a breakdown gives its room back", explored(() -> {
        CarFerry ferry = new CarFerry(5);
        raises(
                "carry, when the crossing throws",
                ArithmeticException.class,
                () -> ferry.carry(5, () -> {
                    throw new ArithmeticException("broken down");
                }));
        go("next lorry", () -> ferry.carry(5, () -> {})).join();
        return true;
    }));
    test("a crossing that throws an Error gives its room back", explored(() -> {
        CarFerry ferry = new CarFerry(5);
        raises(
                "carry, when the crossing throws",
                StackOverflowError.class,
                () -> ferry.carry(5, () -> {
                    throw new StackOverflowError("sunk");
                }));
        go("next lorry", () -> ferry.carry(5, () -> {})).join();
        return true;
    }));
    test("each ferry has a deck of its own", explored(() -> {
        Overlap afloat = new Overlap();
        List<CarFerry> fleet = List.of(new CarFerry(4), new CarFerry(4));
        run(() -> fleet.forEach(ferry ->
                go("lorry", () -> ferry.carry(4, () -> afloat.busyFor(Duration.ofMinutes(30))))));
        return equal(
                "There are two CarFerry objects of 4 m, with a lorry of 4 m for each. Each ferry must have a deck of its own.\nThe most lorries afloat at once",
                2,
                afloat.peak());
    }));
    test(
            "when a lorry leaves, all the waiting cars that fit board together",
            explored(() -> boardAt(List.of(0L, 30L, 30L), 10, 1, 10, 4, 6)));
    test("any queue boards in order, each vehicle as soon as it fits", scheduled(given -> {
        int deck = given.any("deck", ints(1, 12));
        List<Integer> queue = given.any("metres", lists(ints(1, deck), 1, 8));
        List<Long> expected = new ArrayList<>();
        long minute = 0;
        for (int next = 0; next < queue.size(); next++) {
            minute = Math.max(minute, next);
            while (metresAboard(queue, expected, minute) + queue.get(next) > deck) minute++;
            expected.add(minute);
        }
        return boardAt(
                expected, deck, 1, queue.stream().mapToInt(metres -> metres).toArray());
    }));
    suite();
}

// A crossing takes half an hour. Vehicles that come together may board in any order.
boolean boardAt(List<Long> minutes, int deck, int minutesApart, int... metres) {
    record Boarding(int vehicle, Duration time) {}
    CarFerry ferry = new CarFerry(deck);
    Scenario story = new Scenario();
    Journal<Boarding> boarded = new Journal<>();
    run(() -> IntStream.range(0, metres.length)
            .forEach(i -> go("vehicle " + (i + 1), () -> {
                sleep(Duration.ofMinutes((long) i * minutesApart));
                story.did(elapsed().toMinutes() + " min: vehicle " + (i + 1) + " calls carry for " + metres[i]
                        + " m");
                ferry.carry(metres[i], () -> {
                    boarded.add(new Boarding(i, elapsed()));
                    story.did(elapsed().toMinutes() + " min: vehicle " + (i + 1) + " boards, for 30 min");
                    sleep(Duration.ofMinutes(30));
                });
            })));
    List<Boarding> boardings = boarded.entries();
    if (minutesApart > 0) boardings.sort(Comparator.comparingInt(Boarding::vehicle));
    equal(story + "Crossings that were run", metres.length, boardings.size());
    for (int i = 0; i < metres.length; i++) {
        String what = minutesApart > 0
                ? "vehicle " + (i + 1) + " boarded"
                : "boarding number " + (i + 1) + " came, by whichever vehicle";
        equal(
                story + "On a deck of " + deck + " m, when " + what,
                Duration.ofMinutes(minutes.get(i)),
                boardings.get(i).time());
    }
    return true;
}

int metresAboard(List<Integer> queue, List<Long> boarded, long minute) {
    return IntStream.range(0, boarded.size())
            .filter(i -> boarded.get(i) + 30 > minute)
            .map(queue::get)
            .sum();
}
