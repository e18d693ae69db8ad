import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Inputs.*;

void main() {
    test("the beam starts at the lamp", () -> shines(Cave.open(17, 11), new Spot(4, 2), 40.3, 20, 8));
    test(
            "the beam can point anywhere",
            () -> IntStream.range(1, 12)
                    .allMatch(hour -> shines(Cave.open(17, 11), new Spot(8, 5), 30 * hour + 0.3, 25, 7)));
    test(
            "the beam can lie across due east",
            () -> shines(Cave.open(17, 11), new Spot(3, 5), 355.3, 25, 10)
                    && shines(Cave.open(17, 11), new Spot(3, 5), 5.3, 25, 10));
    test("the beam can be wider than a half circle", () -> shines(Cave.open(17, 11), new Spot(8, 5), 20.3, 130, 5));
    test(
            "a rock casts no shadow",
            () -> shines(Cave.of(".......", "..#....", "......."), new Spot(0, 1), 0.3, 30, 6));
    test("the beam has no gaps far out", () -> shines(Cave.open(320, 60), new Spot(1, 1), 5.3, 4, 300));
    test(
            "headings of 0 and 360 are both east",
            () -> shines(Cave.open(17, 11), new Spot(3, 5), 0, 20.3, 9)
                    && shines(Cave.open(17, 11), new Spot(3, 5), 360, 20.3, 9));
    test("any beam from any lamp is a wedge", generated(100, given -> {
        Cave sea = Cave.open(11, 15);
        return shines(
                sea,
                given.any("lamp", AnyCave.spotIn(sea)),
                given.any("heading", ints(0, 359).map(degrees -> degrees + 0.3)),
                given.any("spread", ints(1, 179)),
                given.any("range", ints(0, 18)));
    }));
    suite();
}

boolean shines(Cave sea, Spot lamp, double heading, double spread, int range) {
    Set<Spot> expected = sea.spots().stream()
            .filter(spot -> {
                int dx = spot.x() - lamp.x();
                int dy = spot.y() - lamp.y();
                double ahead = dx * Math.cos(Math.toRadians(heading)) + dy * Math.sin(Math.toRadians(heading));
                return Math.hypot(dx, dy) <= range && ahead > Math.hypot(dx, dy) * Math.cos(Math.toRadians(spread));
            })
            .collect(Collectors.toSet());
    String what = "a lamp at %s with heading %s, spread %s and range %s".formatted(lamp, heading, spread, range);
    return Sketch.same(what, sea, lamp, expected, () -> Lighthouse.beam(sea, lamp, heading, spread, range));
}
