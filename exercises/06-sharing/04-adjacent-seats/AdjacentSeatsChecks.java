import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import minitest.Scenario;
import minitest.explore.Journal;

void main() {
    test("one desk fills the row from the left", explored(() -> {
        AdjacentSeats row = new AdjacentSeats(5);
        Scenario story = new Scenario();
        story.did("new AdjacentSeats(5)");
        return story.expect("book(3, \"Ada\")", 0, row.book(3, "Ada"))
                && story.expect("book(3, \"Ben\")", -1, row.book(3, "Ben"))
                && story.expect("book(2, \"Cy\")", 3, row.book(2, "Cy"))
                && story.expect("book(1, \"Di\")", -1, row.book(1, "Di"));
    }));
    test("two desks at once sell two different pairs", explored(() -> pairsGet(List.of(0, 2), 4, "Ada", "Ben")));
    test(
            "the last pair goes to just one of three",
            explored(() -> pairsGet(List.of(-1, -1, 0), 3, "Ada", "Ben", "Cy")));
    test("parties of different sizes, under one name, leave no gap between them", explored(() -> {
        AdjacentSeats row = new AdjacentSeats(5);
        int[] first = new int[2];
        run(() -> {
            go("desk for one", () -> first[0] = row.book(1, "Ada"));
            go("desk for three", () -> first[1] = row.book(3, "Ada"));
        });
        return that(
                        Arrays.equals(first, new int[] {0, 1}) || Arrays.equals(first, new int[] {3, 0}),
                        "In a row of 5, a party of 1 got seat " + first[0] + " and a party of 3 the seats from "
                                + first[1] + ". They should get 0 and 1, or else 3 and 0.")
                && equal("the seat left for one more", 4, row.book(1, "Ben"));
    }));
    test("a party that is too large does not get in the way of one that fits", explored(() -> {
        AdjacentSeats row = new AdjacentSeats(3);
        row.book(1, "Ada");
        go("desk for three", () -> equal("the first seat of a party of 3, with 2 free", -1, row.book(3, "Ben")));
        return equal("the first seat of a party of 2, with seats 1 and 2 free", 1, row.book(2, "Cy"));
    }));
    test("any row is filled from the left, to its last seat", scheduled(given -> {
        int seats = given.any("seats", ints(0, 70));
        List<Integer> parties = given.any("parties", lists(ints(1, 40), 1, 8));
        AdjacentSeats row = new AdjacentSeats(seats);
        int sold = 0;
        for (int party : parties) {
            boolean fits = sold + party <= seats;
            equal(
                    "the first seat of a party of " + party + ", with " + sold + " sold",
                    fits ? sold : -1,
                    row.book(party, "Ada"));
            if (fits) sold += party;
        }
        return true;
    }));
    suite();
}

boolean pairsGet(List<Integer> expected, int seats, String... names) {
    AdjacentSeats row = new AdjacentSeats(seats);
    Scenario story = new Scenario();
    Journal<Integer> firstSeats = new Journal<>();
    run(() -> Stream.of(names)
            .forEach(name ->
                    go(name, () -> firstSeats.add(story.got("book(2, \"" + name + "\")", row.book(2, name))))));
    return story.expect(
            "What those calls, made at once in a row of " + seats
                    + ", gave (sorted, since any of them may be first)",
            expected,
            firstSeats.entries().stream().sorted().toList());
}
