import static minitest.Expect.*;
import static minitest.Minitest.*;

void main() {
    test("the beam starts at the lamp", () -> shines(Cave.open(17, 11), new Spot(4, 2), 40.3, 20, 8));
    test(
            "it can point anywhere",
            () -> IntStream.range(1, 12)
                    .allMatch(hour -> shines(Cave.open(17, 11), new Spot(8, 5), 30 * hour + 0.3, 25, 7)));
    test(
            "it can lie across due east",
            () -> shines(Cave.open(17, 11), new Spot(3, 5), 355.3, 25, 10)
                    && shines(Cave.open(17, 11), new Spot(3, 5), 5.3, 25, 10));
    test("it can be wider than a half circle", () -> shines(Cave.open(17, 11), new Spot(8, 5), 20.3, 130, 5));
    test(
            "a rock casts no shadow",
            () -> shines(Cave.of(".......", "..#....", "......."), new Spot(0, 1), 0.3, 30, 6));
    test("it has no gaps far out", () -> shines(Cave.open(320, 60), new Spot(1, 1), 5.3, 4, 300));
    suite();
}

boolean shines(Cave sea, Spot lamp, double heading, double spread, int range) {
    Set<Spot> actual = Lighthouse.beam(sea, lamp, heading, spread, range);
    Set<Spot> expected = sea.spots().stream()
            .filter(spot -> {
                int dx = spot.x() - lamp.x();
                int dy = spot.y() - lamp.y();
                double ahead = dx * Math.cos(Math.toRadians(heading)) + dy * Math.sin(Math.toRadians(heading));
                return Math.hypot(dx, dy) <= range && ahead > Math.hypot(dx, dy) * Math.cos(Math.toRadians(spread));
            })
            .collect(Collectors.toSet());
    String what = "heading %s, spread %s, range %s".formatted(heading, spread, range);
    if (sea.width() < 24) return Sketch.same(what, sea, lamp, expected, actual);
    return equal(
                    what + ": the first cells missed",
                    List.of(),
                    sea.spots().stream()
                            .filter(spot -> expected.contains(spot) && !actual.contains(spot))
                            .limit(3)
                            .toList())
            && equal(what + ": the number of cells", expected.size(), actual.size());
}
