import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Overlap;

void main() {
    test(
            "as many cars cross together as fit",
            explored(() -> equal(
                    "the minutes at which they boarded",
                    List.of(0L, 0L, 30L),
                    boardings(10, 0, 4, 4, 4).stream().sorted().toList())));
    test(
            "two lorries that come together take turns",
            explored(() -> equal(
                    "the minutes at which they boarded",
                    List.of(0L, 30L),
                    boardings(4, 0, 3, 3).stream().sorted().toList())));
    test(
            "a car does not overtake a waiting lorry",
            explored(() -> equal(
                    "the minutes at which car, lorry and car boarded",
                    List.of(0L, 30L, 60L),
                    boardings(10, 1, 4, 9, 4))));
    test("a breakdown gives its room back", explored(() -> {
        CarFerry ferry = new CarFerry(5);
        raises(
                ArithmeticException.class,
                () -> ferry.carry(5, () -> {
                    throw new ArithmeticException("broken down");
                }));
        go("next lorry", () -> ferry.carry(5, () -> {})).join();
        return true;
    }));
    test("so does one that throws an Error", explored(() -> {
        CarFerry ferry = new CarFerry(5);
        raises(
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
        return equal("lorries afloat at once, on two ferries", 2, afloat.peak());
    }));
    suite();
}

// A crossing takes half an hour.
List<Long> boardings(int deck, int minutesApart, int... vehicles) {
    CarFerry ferry = new CarFerry(deck);
    long[] boarded = new long[vehicles.length];
    run(() -> IntStream.range(0, vehicles.length)
            .forEach(i -> go(vehicles[i] + " m vehicle", () -> {
                sleep(Duration.ofMinutes((long) i * minutesApart));
                ferry.carry(vehicles[i], () -> {
                    boarded[i] = elapsed().toMinutes();
                    sleep(Duration.ofMinutes(30));
                });
            })));
    return LongStream.of(boarded).boxed().toList();
}
