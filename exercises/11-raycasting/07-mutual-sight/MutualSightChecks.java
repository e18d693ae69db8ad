import static minitest.Minitest.*;
import static minitest.explore.Cases.*;

void main() {
    test("a clear line is seen along", () -> everyPair(this::seesIfClear));
    test("a blocked line is not seen along", () -> everyPair(this::isBlindIfBlocked));
    test("both ends get the same answer", () -> everyPair(this::isMutual));
    test("the same rules hold across a wide cave", generated(40, given -> {
        List<String> rows = new ArrayList<>(Cave.open(25, 25).rows());
        Spot pillar = given.any("pillar", AnyCave.spotIn(new Cave(rows)));
        rows.set(pillar.y(), ".".repeat(pillar.x()) + "#" + ".".repeat(24 - pillar.x()));
        Cave cave = new Cave(rows);
        Spot a = given.any("A", AnyCave.spotIn(cave));
        return cave.spots().stream()
                .filter(b -> b.x() % 24 == 0 || b.y() % 24 == 0)
                .allMatch(b -> seesIfClear(cave, a, b)
                        && isBlindIfBlocked(cave, a, b)
                        && isMutual(cave, a, b)
                        && isMutual(cave, b, a));
    }));
    suite();
}

boolean seesIfClear(Cave cave, Spot a, Spot b) {
    return blocked(cave, a, b, Boolean::logicalOr) || answers(true, cave, a, b);
}

boolean isBlindIfBlocked(Cave cave, Spot a, Spot b) {
    return !blocked(cave, a, b, Boolean::logicalAnd) || answers(false, cave, a, b);
}

boolean isMutual(Cave cave, Spot a, Spot b) {
    return that(
            canSee(cave, a, b) || !canSee(cave, b, a),
            () -> "B sees A, but A does not see B:" + picture(cave, a, b));
}

boolean canSee(Cave cave, Spot a, Spot b) {
    try {
        return MutualSight.canSee(cave, a, b);
    } catch (RuntimeException thrown) {
        throw new AssertionError("Asked whether A sees B, canSee threw " + thrown + picture(cave, a, b), thrown);
    }
}

interface Rule {
    boolean holds(Cave cave, Spot a, Spot b);
}

boolean everyPair(Rule rule) {
    return Stream.of(
                    Cave.of("...", ".#.", "..."),
                    Cave.of("...+...", ".#...=.", "....#..", "~......", "...#...", "......."))
            .allMatch(cave -> cave.spots().stream()
                    .allMatch(a -> cave.spots().stream().allMatch(b -> rule.holds(cave, a, b))));
}

boolean blocked(Cave cave, Spot a, Spot b, BinaryOperator<Boolean> ofTheChoices) {
    int steps = Math.max(Math.abs(b.x() - a.x()), Math.abs(b.y() - a.y()));
    return IntStream.range(1, steps).anyMatch(i -> {
        double x = (double) (i * (b.x() - a.x())) / steps;
        double y = (double) (i * (b.y() - a.y())) / steps;
        return ofTheChoices.apply(
                cave.at(a.plus((int) Math.round(x), (int) Math.round(y))).isOpaque(),
                cave.at(a.plus((int) -Math.round(-x), (int) -Math.round(-y)))
                        .isOpaque());
    });
}

boolean answers(boolean expected, Cave cave, Spot a, Spot b) {
    return that(
            canSee(cave, a, b) == expected,
            () -> "A should " + (expected ? "" : "not ") + "see B:" + picture(cave, a, b));
}

boolean that(boolean condition, Supplier<String> complaint) {
    if (!condition) throw new AssertionError(complaint.get());
    return true;
}

String picture(Cave cave, Spot a, Spot b) {
    return cave.spots().stream()
            .map(spot -> (spot.x() == 0 ? "\n  " : "")
                    + (spot.equals(a) ? 'A' : spot.equals(b) ? 'B' : cave.at(spot).symbol))
            .collect(Collectors.joining(
                    "",
                    "\n",
                    "\n\nA is at %s, on '%s', and B at %s, on '%s'."
                            .formatted(a, cave.at(a).symbol, b, cave.at(b).symbol)));
}
