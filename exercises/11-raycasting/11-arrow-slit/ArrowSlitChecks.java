import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Inputs.*;

void main() {
    test("on open ground the archer sees the whole quarter", () -> sees(Cave.open(9, 5), new Spot(4, 4), -1, 1, 1));
    test(
            "a narrow slit shows only the centres that are in its beam",
            () -> sees(Cave.open(9, 8), new Spot(4, 7), 1, 2, 6));
    test(
            "a wall is seen, and hides what is behind it",
            () -> sees(Cave.of(".....", "#####", ".....", "....."), new Spot(2, 3), -1, 1, 1));
    test(
            "a pillar splits the beam",
            () -> sees(
                    Cave.of(".........", ".........", ".....#...", ".........", "........."),
                    new Spot(4, 4),
                    -1,
                    1,
                    1));
    test(
            "a wall is seen if the beam touches any of it",
            () -> sees(Cave.of("#####", ".....", ".....", "....."), new Spot(2, 3), -1, 1, 4));
    test(
            "a wall that the beam meets at one point is not seen",
            () -> sees(Cave.of("#####", ".....", "....."), new Spot(2, 2), -1, 1, 4));
    test(
            "light goes on through a cell that is touched but not seen",
            () -> sees(Cave.open(5, 9), new Spot(1, 8), 1, 2, 8));
    test(
            "a curtain hides, and a portcullis does not",
            () -> sees(Cave.of(".......", "..~=+..", ".......", "......."), new Spot(3, 3), -1, 1, 1));
    test(
            "nothing off the map is seen",
            () -> sees(Cave.open(3, 6), new Spot(0, 5), -1, 1, 1)
                    && sees(Cave.open(3, 2), new Spot(1, 0), -1, 1, 1));
    test(
            "a centre on the edge of a beam is seen, however far off",
            () -> sees(Cave.open(5, 200), new Spot(2, 199), -1, 1, 98));
    test("the same rules hold in any cave", generated(given -> {
        Cave cave = given.any("cave", AnyCave.of("......#", 11));
        Spot archer = new Spot(given.any("archer's x", ints(0, cave.width() - 1)), cave.height() - 1);
        int left = -given.any("twelfths to the left", ints(-11, 12));
        return sees(cave, archer, -12, 12, 12)
                && sees(cave, archer, left, given.any("twelfths to the right", ints(left + 1, 12)), 12);
    }));
    suite();
}

record Fraction(long top, long bottom) implements Comparable<Fraction> {
    @Override
    public int compareTo(Fraction other) {
        return Long.compare(top * other.bottom, other.top * bottom);
    }
}

record Span(Fraction from, Fraction to) {
    boolean hasWidth() {
        return from.compareTo(to) < 0;
    }

    boolean holds(Fraction point) {
        return from.compareTo(point) <= 0 && point.compareTo(to) <= 0;
    }

    Span within(Span other) {
        return new Span(Collections.max(List.of(from, other.from)), Collections.min(List.of(to, other.to)));
    }

    Stream<Span> without(Span shadow) {
        return Stream.of(within(new Span(from, shadow.from)), within(new Span(shadow.to, to)))
                .filter(Span::hasWidth);
    }
}

// Worked out another way: each row's walls are taken out of all the light that has got that far.
boolean sees(Cave cave, Spot archer, int left, int right, int ahead) {
    Set<Spot> expected = new HashSet<>();
    List<Span> light = List.of(new Span(new Fraction(left, ahead), new Fraction(right, ahead)));
    for (int depth = 1; depth <= archer.y(); depth++) {
        List<Span> arriving = light;
        for (int x = -1; x <= cave.width(); x++) {
            Spot spot = new Spot(x, archer.y() - depth);
            long column = (long) x - archer.x();
            Fraction centre = new Fraction(column, depth);
            Span cell =
                    new Span(new Fraction(2 * column - 1, 2L * depth), new Fraction(2 * column + 1, 2L * depth));
            boolean opaque = cave.at(spot).isOpaque();
            boolean lit = arriving.stream()
                    .anyMatch(beam -> opaque ? beam.within(cell).hasWidth() : beam.holds(centre));
            if (lit && cave.contains(spot)) expected.add(spot);
            if (opaque)
                light = light.stream().flatMap(beam -> beam.without(cell)).toList();
        }
    }
    return Sketch.same(
            "an archer at %s, with a slit from %s/%s to %s/%3$s".formatted(archer, left, ahead, right),
            cave,
            archer,
            expected,
            () -> ArrowSlit.seen(
                    cave, archer, new ArrowSlit.Slope(left, ahead), new ArrowSlit.Slope(right, ahead)));
}
