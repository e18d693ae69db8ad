import static minitest.Minitest.*;
import static minitest.explore.Cases.*;

void main() {
    test(
            "the sentry sees the walls",
            () -> watches(2, 1, Cave.of("#####", "#...#", "#...#", "#####"), "  x  ", "xxxxx", "  x  ", "  x  "));
    test("a shut door hides, and an open one does not", () -> watches(4, 0, Cave.of("#.+.../..#."), "  xxxxxxxx "));
    test("a curtain hides, and a portcullis does not", () -> watches(3, 0, Cave.of(".~...=..#."), " xxxxxxxx "));
    test("the view ends at the edge of the map", () -> watches(0, 1, Cave.open(3, 3), "x  ", "xxx", "x  "));
    test("a sentry behind a curtain can see out", () -> watches(2, 0, Cave.of("#.~.#"), "xxxxx"));
    test(
            "the sentry sees all the way down a shaft",
            () -> watches(0, 1, Cave.open(1, 7), "x", "x", "x", "x", "x", "x", "x"));
    test(
            "the sentry sees to the end of a long gallery",
            () -> watches(1, 0, Cave.open(1_100, 1), "x".repeat(1_100)));
    test("the same rules hold in all four directions, in any castle", generated(100, given -> {
        Cave cave = given.any("cave", AnyCave.of("....#+/=~", 7));
        Spot sentry = given.any("sentry", AnyCave.spotIn(cave));
        List<Spot> expected = cave.spots().stream()
                .filter(spot -> isInView(cave, sentry, spot))
                .toList();
        return Sketch.same("a sentry at " + sentry, cave, sentry, expected, () -> Portcullis.watched(cave, sentry));
    }));
    suite();
}

boolean watches(int x, int y, Cave cave, String... marks) {
    Spot sentry = new Spot(x, y);
    List<Spot> expected = cave.spots().stream()
            .filter(spot -> marks[spot.y()].charAt(spot.x()) == 'x')
            .toList();
    return Sketch.same("a sentry at " + sentry, cave, sentry, expected, () -> Portcullis.watched(cave, sentry));
}

boolean isInView(Cave cave, Spot sentry, Spot spot) {
    int dx = spot.x() - sentry.x();
    int dy = spot.y() - sentry.y();
    return dx * dy == 0
            && IntStream.range(1, Math.abs(dx + dy))
                    .mapToObj(i -> sentry.plus(i * Integer.signum(dx), i * Integer.signum(dy)))
                    .noneMatch(between -> cave.at(between).isOpaque());
}
