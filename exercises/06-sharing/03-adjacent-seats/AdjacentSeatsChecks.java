import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

void main() {
    test("one desk fills the row from the left", explored(() -> {
        AdjacentSeats row = new AdjacentSeats(5);
        return equal(
                "booking 3, 3, 2 and 1 in a row of 5",
                List.of(0, -1, 3, -1),
                List.of(row.book(3, "Ada"), row.book(3, "Ben"), row.book(2, "Cy"), row.book(1, "Di")));
    }));
    test(
            "two desks at once sell two different pairs",
            explored(() -> equal(
                    "the first seats of two pairs in a row of 4",
                    List.of(0, 2),
                    pairsBookedTogether(4, "Ada", "Ben"))));
    test(
            "the last pair goes to just one of three",
            explored(() -> equal(
                    "the first seats of three pairs in a row of 3",
                    List.of(-1, -1, 0),
                    pairsBookedTogether(3, "Ada", "Ben", "Cy"))));
    suite();
}

List<Integer> pairsBookedTogether(int seats, String... names) {
    AdjacentSeats row = new AdjacentSeats(seats);
    Journal<Integer> firstSeats = new Journal<>();
    run(() -> Stream.of(names).forEach(name -> go(name, () -> firstSeats.add(row.book(2, name)))));
    return firstSeats.entries().stream().sorted().toList();
}
