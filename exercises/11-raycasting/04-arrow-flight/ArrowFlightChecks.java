import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;

static final Cave FIELD = Cave.of(
        "###############",
        "#.............#",
        "#.............#",
        "#...........=.#",
        "#.............#",
        "#.............#",
        "#..+..........#",
        "#.............#",
        "#.........#...#",
        "#.............#",
        "###############");
static final Spot ARCHER = new Spot(7, 5);

void main() {
    test("an arrow flies past its target to the wall", () -> flies(ARCHER.plus(2, 0)) && flies(ARCHER.plus(3, -1)));
    test(
            "an arrow flies outward in every direction",
            () -> FIELD.spots().stream()
                    .filter(spot -> !spot.equals(ARCHER))
                    .allMatch(this::flies));
    test(
            "an arrow aimed at your feet stays there",
            () -> returns(
                    "the flight from " + ARCHER + " to itself",
                    List.of(ARCHER),
                    () -> ArrowFlight.flight(FIELD, ARCHER, ARCHER)));
    test("an arrow flies the length of a shaft", () -> {
        Cave shaft = Cave.of(("###," + "#.#,".repeat(8) + "###").split(","));
        return flies(shaft, new Spot(1, 1), new Spot(1, 2));
    });
    test("an arrow keeps to its line across a great hall", () -> {
        String wall = "#".repeat(1_200);
        Cave hall = Cave.of((wall + ("," + "#" + ".".repeat(1_198) + "#").repeat(40) + "," + wall).split(","));
        return flies(hall, new Spot(1, 1), new Spot(38, 2))
                && flies(hall, new Spot(1_198, 40), new Spot(1_001, 35));
    });
    test("an arrow flies true from wherever the archer stands", generated(100, given -> {
        Spot archer = given.any("archer", AnyCave.spotIn(FIELD));
        Spot target = given.any("target", AnyCave.spotIn(FIELD));
        return FIELD.at(archer) != Terrain.FLOOR || archer.equals(target) || flies(FIELD, archer, target);
    }));
    suite();
}

boolean flies(Spot target) {
    return flies(FIELD, ARCHER, target);
}

// The expected flight follows the answer wherever the answer made a fair choice.
boolean flies(Cave cave, Spot archer, Spot target) {
    String what = "an arrow from " + archer + " aimed at " + target;
    List<Spot> actual = Sketch.resultIn(cave, what, () -> ArrowFlight.flight(cave, archer, target));
    int dx = target.x() - archer.x();
    int dy = target.y() - archer.y();
    int steps = Math.max(Math.abs(dx), Math.abs(dy));
    List<Spot> expected = new ArrayList<>(List.of(archer));
    for (int i = 1; !cave.at(expected.getLast()).isOpaque(); i++) {
        double x = (double) (i * dx) / steps;
        double y = (double) (i * dy) / steps;
        Spot other = archer.plus((int) -Math.round(-x), (int) -Math.round(-y));
        expected.add(actual.contains(other) ? other : archer.plus((int) Math.round(x), (int) Math.round(y)));
    }
    return Sketch.same(what, cave, archer, expected, actual)
            && equal("the cells of " + what + ", in order", expected, actual);
}
