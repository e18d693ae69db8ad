import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Inputs.*;

void main() {
    test(
            "a wall outside the light changes nothing",
            () -> leaves("0/1..1/2", "0/1..1/2", 3, -2) && leaves("0/1..1/2", "0/1..1/2", 3, 3));
    test("a wall in the middle splits a beam", () -> leaves("-1/1..-1/4 1/4..1/1", "-1/1..1/1", 2, 0));
    test(
            "a wall at the side trims a beam",
            () -> leaves("-1/1..1/2", "-1/1..1/1", 1, 1) && leaves("-3/4..0/1", "-1/1..0/1", 2, -2));
    test(
            "one wall can shade several beams",
            () -> leaves("-1/1..-1/2 1/2..3/4", "-1/1..-1/3 -1/8..1/8 1/3..3/4", 1, 0));
    test(
            "no beam is left with no width",
            () -> leaves("", "1/6..1/2", 3, 1) && leaves("1/2..1/1", "1/6..1/1", 3, 1));
    test(
            "the thinnest sliver gets through",
            () -> leaves(
                            "499999998/999999997..499999999/999999999",
                            "499999998/999999997..499999999/999999999",
                            2,
                            -1)
                    && leaves(
                            "999999997/999999998..999999999/1000000000",
                            "999999997/999999998..1/1",
                            500_000_000,
                            500_000_000));
    test("where there is no light, none is left", () -> leaves("", "", 2, 0));
    test("any wall takes its shadow out of any light", generated(given -> {
        // Light is a set of slices, each 1/120 wide. Every shadow down to depth 6 is made of whole slices.
        BitSet light = new BitSet();
        given.any("lit twelfths, from the left", lists(ints(0, 23), 0, 20))
                .forEach(n -> light.set(10 * n, 10 * n + 10));
        int depth = given.any("depth", ints(1, 6));
        int column = given.any("column", ints(-depth, depth));
        String before = beamsOf(light);
        light.clear(Math.max(0, 120 + 60 * (2 * column - 1) / depth), 120 + 60 * (2 * column + 1) / depth);
        return leaves(beamsOf(light), before, depth, column);
    }));
    suite();
}

boolean leaves(String expected, String light, int depth, int column) {
    List<SplitBeam.Beam> beams = Stream.of(light.split(" "))
            .filter(beam -> !beam.isEmpty())
            .map(beam -> {
                long[] n = Stream.of(beam.split("/|\\.\\."))
                        .mapToLong(Long::parseLong)
                        .toArray();
                return new SplitBeam.Beam(new SplitBeam.Slope(n[0], n[1]), new SplitBeam.Slope(n[2], n[3]));
            })
            .toList();
    String what =
            "what is left of the beams " + listed(light) + " past a wall at depth " + depth + ", column " + column;
    String actual = resultOf(what, () -> SplitBeam.past(beams, depth, column)).stream()
            .map(beam -> reduced(beam.left()) + ".." + reduced(beam.right()))
            .collect(Collectors.joining(" "));
    return equal(what, listed(expected), listed(actual));
}

List<String> listed(String beams) {
    return beams.isEmpty()
            ? List.of()
            : Stream.of(beams.split(" "))
                    .map(beam -> "from " + beam.replace("..", " to "))
                    .toList();
}

String reduced(SplitBeam.Slope slope) {
    long divisor = BigInteger.valueOf(slope.across())
            .gcd(BigInteger.valueOf(slope.ahead()))
            .longValue();
    return slope.across() / divisor + "/" + slope.ahead() / divisor;
}

String beamsOf(BitSet slices) {
    StringJoiner beams = new StringJoiner(" ");
    for (int from = slices.nextSetBit(0); from >= 0; from = slices.nextSetBit(slices.nextClearBit(from))) {
        beams.add(reduced(new SplitBeam.Slope(from - 120L, 120)) + ".."
                + reduced(new SplitBeam.Slope(slices.nextClearBit(from) - 120L, 120)));
    }
    return beams.toString();
}
