import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;

static final Cave ROCK = Cave.open(15, 11);
static final Spot START = new Spot(7, 5);

void main() {
    test(
            "a tunnel along a row or a column is a straight run",
            () -> digs(START.plus(4, 0)) && digs(START.plus(0, -3)));
    test("a tunnel of no length is one cell", () -> digs(START));
    test("a slanting tunnel keeps to the line", () -> digs(START.plus(5, 2)) && digs(START.plus(4, 4)));
    test(
            "a tunnel in any direction keeps to the line",
            () -> ROCK.spots().stream().allMatch(this::digs));
    test("a long tunnel from anywhere keeps to the line", generated(40, given -> {
        Cave mountain = Cave.open(300, 300);
        return digs(
                mountain, given.any("from", AnyCave.spotIn(mountain)), given.any("to", AnyCave.spotIn(mountain)));
    }));
    suite();
}

boolean digs(Spot end) {
    return digs(ROCK, START, end);
}

// The expected tunnel follows the answer wherever the answer made a fair choice.
boolean digs(Cave rock, Spot start, Spot end) {
    String what = "a tunnel from " + start + " to " + end;
    List<Spot> actual = resultOf(what, () -> DigTunnel.tunnel(start, end));
    int dx = end.x() - start.x();
    int dy = end.y() - start.y();
    Predicate<Spot> onLine = spot ->
            2 * Math.abs((spot.x() - start.x()) * dy - (spot.y() - start.y()) * dx) <= Math.abs(dx) + Math.abs(dy);
    List<Spot> expected = new ArrayList<>(List.of(start));
    while (!expected.getLast().equals(end)) {
        Spot at = expected.getLast();
        List<Spot> fair = Stream.of(
                        at.plus(Integer.signum(end.x() - at.x()), 0), at.plus(0, Integer.signum(end.y() - at.y())))
                .filter(next -> !next.equals(at) && onLine.test(next))
                .toList();
        expected.add(actual.contains(fair.getLast()) ? fair.getLast() : fair.getFirst());
    }
    return Sketch.same(what, rock, start, expected, actual)
            && equal("the cells of " + what + ", in order", expected, actual);
}
