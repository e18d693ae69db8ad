import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Inputs.*;

void main() {
    test(
            "a centre on the edge of the beam is in it",
            () -> lights(-1, 1, 1, 1, 2, "-2 to 2") && lights(1, 4, 1, 2, 4, "1 to 2"));
    test("a cell that is only touched is not lit", () -> lights(-1, 2, 1, 4, 3, "-1 to 0"));
    test("a beam may lie wholly to the right", () -> lights(3, 4, 1, 1, 3, "3 to 3"));
    test("a beam may lie wholly to the left", () -> lights(-1, 1, -1, 4, 5, "-5 to -2"));
    test(
            "a beam may slip between two centres",
            () -> lights(1, 8, 1, 4, 3, "none") && lights(-1, 4, -1, 8, 3, "none"));
    test(
            "the answer is exact, however far the beam has gone",
            () -> lights(0, 1, 1, 98, 98, "0 to 1")
                    && lights(
                            -999_999_998,
                            999_999_999,
                            999_999_998,
                            999_999_999,
                            1_000_000_000,
                            "-999999998 to 999999998"));
    test("any beam lights the centres that are in it", generated(given -> {
        int left = given.any("left, in twelfths", ints(-12, 11));
        int right = given.any("right, in twelfths", ints(left + 1, 12));
        int depth = given.any("depth", ints(1, 20));
        List<Integer> in = IntStream.rangeClosed(-depth, depth)
                .filter(column -> left * depth <= 12 * column && 12 * column <= right * depth)
                .boxed()
                .toList();
        return lights(left, 12, right, 12, depth, in.isEmpty() ? "none" : in.getFirst() + " to " + in.getLast());
    }));
    suite();
}

boolean lights(long leftAcross, long leftAhead, long rightAcross, long rightAhead, long depth, String expected) {
    String what = "the columns lit by the beam from %s/%s to %s/%s, at depth %s"
            .formatted(leftAcross, leftAhead, rightAcross, rightAhead, depth);
    InTheBeam.Columns lit = resultOf(
            what,
            () -> InTheBeam.lit(
                    new InTheBeam.Slope(leftAcross, leftAhead),
                    new InTheBeam.Slope(rightAcross, rightAhead),
                    depth));
    return equal(what, expected, lit.last() < lit.first() ? "none" : lit.first() + " to " + lit.last());
}
