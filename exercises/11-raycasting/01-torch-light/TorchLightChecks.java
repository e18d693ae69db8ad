import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Inputs.*;

void main() {
    test("a radius of 0 lights the torch's own cell", () -> lights(new Spot(6, 4), 0));
    test("the light is a disc, and its rim is lit", () -> lights(new Spot(6, 5), 2) && lights(new Spot(6, 5), 5));
    test("nothing off the map is lit", () -> lights(new Spot(0, 1), 3) && lights(new Spot(12, 10), 4));
    test(
            "a huge radius lights the whole cave",
            () -> lights(new Spot(2, 2), 65_536) && lights(new Spot(0, 0), Integer.MAX_VALUE));
    test(
            "a torch lights the whole length of a tunnel or a shaft",
            () -> lights(Cave.open(300, 2), new Spot(1, 0), 290)
                    && lights(Cave.open(2, 300), new Spot(0, 299), Integer.MAX_VALUE));
    test(
            "a cell stays dark even if the square of its distance is too big for an int",
            () -> lights(Cave.open(46_400, 1), new Spot(0, 0), 3)
                    && lights(Cave.open(1, 46_400), new Spot(0, 0), 3));
    test("a torch lights a disc in any cave", generated(60, given -> {
        Cave cave = given.any("cave", AnyCave.of("..#", 9));
        return lights(cave, given.any("torch", AnyCave.spotIn(cave)), given.any("radius", ints(0, 12)));
    }));
    suite();
}

boolean lights(Spot torch, int radius) {
    List<String> rows = new ArrayList<>(Cave.open(13, 11).rows());
    rows.set(3, "...####+#....");
    return lights(new Cave(rows), torch, radius);
}

boolean lights(Cave cave, Spot torch, int radius) {
    List<Spot> disc = cave.spots().stream()
            .filter(spot -> Math.hypot(spot.x() - torch.x(), spot.y() - torch.y()) <= radius)
            .toList();
    return Sketch.same(
            "a torch at " + torch + " with radius " + radius,
            cave,
            torch,
            disc,
            () -> TorchLight.lit(cave, torch, radius));
}
