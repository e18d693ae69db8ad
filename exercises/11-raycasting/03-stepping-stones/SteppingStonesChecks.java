import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Inputs.*;

void main() {
    test("whole hops land on centres", () -> crosses(new Spot(1, 2), new Spot(7, 5), 3));
    test("a hop to the south-east lands on the nearest cell", () -> crosses(new Spot(1, 2), new Spot(8, 5), 4));
    test("a hop to the north-west lands on the nearest cell", () -> crosses(new Spot(8, 5), new Spot(1, 2), 4));
    test("a hero may hop on the spot", () -> crosses(new Spot(3, 3), new Spot(3, 3), 2));
    test(
            "every hop of any crossing lands on the nearest cell",
            generated(
                    60,
                    given -> crosses(
                            new Spot(given.any("from x", ints(0, 1_000)), given.any("from y", ints(0, 1_000))),
                            new Spot(given.any("to x", ints(0, 1_000)), given.any("to y", ints(0, 1_000))),
                            given.any("hops", ints(1, 1_000)))));
    suite();
}

Spot stone(Spot from, Spot to, int hop, int hops) {
    return resultOf(
            "hop " + hop + " of " + hops + " from " + from + " to " + to,
            () -> SteppingStones.stone(from, to, hop, hops));
}

boolean crosses(Spot from, Spot to, int hops) {
    for (int hop = 0; hop <= hops; hop++) {
        Spot stone = stone(from, to, hop, hops);
        double x = from.x() + (double) (hop * (to.x() - from.x())) / hops;
        double y = from.y() + (double) (hop * (to.y() - from.y())) / hops;
        if (Math.abs(stone.x() - x) > 0.5 || Math.abs(stone.y() - y) > 0.5) {
            return that(
                    false,
                    String.format(
                            Locale.ROOT,
                            "From %s to %s, hop %s of %s lands at x = %.3f, y = %.3f, and %s is not the nearest cell.",
                            from,
                            to,
                            hop,
                            hops,
                            x,
                            y,
                            stone));
        }
    }
    return true;
}
