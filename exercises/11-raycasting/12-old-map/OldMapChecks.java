import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Inputs.*;

// One turn in a cave of one row: its terrain, an x for each cell in view, and an r for each rat.
record Look(String terrain, String inView, String rats) {}

static final Look WEST = new Look("#.+.#", "xxx  ", "     ");

void main() {
    test("only what has been seen is drawn", () -> draws("#.+  ", WEST));
    test(
            "a room is remembered after the hero has left",
            () -> draws("#.+.#", WEST, new Look("#.+.#", "  xxx", "     ")));
    test(
            "a door that opens out of sight stays shut on the map",
            () -> draws("#.+.#", WEST, new Look("#./.#", "   xx", "     ")));
    test(
            "a door that is seen again is drawn as it is now",
            () -> draws("#./.#", WEST, new Look("#./.#", "  xxx", "     ")));
    test(
            "rats are drawn only while they are in view",
            () -> draws("#.+r#", new Look("#.+.#", "xxx  ", " r   "), new Look("#.+.#", "  xxx", " r r ")));
    test(
            "a new hero starts with a blank map",
            () -> draws("#.+  ", WEST) && draws("   .#", new Look("#.+.#", "   xx", "     ")));
    test("nothing is drawn before the first look", () -> draws("     "));
    test(
            "a rat is gone from the map when nothing is in view",
            () -> draws("#.+  ", new Look("#.+.#", "xxx  ", " r   "), new Look("#.+.#", "     ", " r   ")));
    test("two heroes can keep maps at the same time", () -> {
        OldMap first = new OldMap();
        take(WEST, first);
        take(new Look("#./.#", "  xxx", "   r "), new OldMap());
        return equal(
                "Each OldMap must remember only its own looks. One saw the west of the cave, and then another the east.\nThe symbols of the first",
                "#.+  ",
                drawing(first, 5));
    });
    test("the map is right after every turn, in a cave of several rows", generated(60, given -> {
        Cave shape = Cave.open(3, 3);
        OldMap map = new OldMap();
        Map<Spot, Character> lastSeen = new HashMap<>();
        for (int turn = 1, turns = given.any("turns", ints(1, 4)); turn <= turns; turn++) {
            Cave cave = new Cave(given.any("cave " + turn, lists(texts(".#+/=~", 3, 3), 3, 3)));
            List<Spot> inView = given.any("cells in view " + turn, lists(AnyCave.spotIn(shape), 0, 8));
            List<Spot> rats = given.any("rats " + turn, lists(AnyCave.spotIn(shape), 0, 4));
            map.look(cave, new HashSet<>(inView), new HashSet<>(rats));
            inView.forEach(spot -> lastSeen.put(spot, cave.at(spot).symbol));
            for (Spot spot : shape.spots()) {
                char expected =
                        rats.contains(spot) && inView.contains(spot) ? 'r' : lastSeen.getOrDefault(spot, ' ');
                equal("the symbol at " + spot + " after turn " + turn, "" + expected, "" + map.symbolAt(spot));
            }
        }
        return true;
    }));
    suite();
}

boolean draws(String expected, Look... looks) {
    OldMap map = new OldMap();
    StringBuilder story = new StringBuilder(
            "A new map takes these looks at a cave of one row, where x marks a cell in view and r a rat:\n");
    for (Look look : looks) {
        story.append(
                "  cave |%s|  in view |%s|  rats |%s|\n".formatted(look.terrain(), look.inView(), look.rats()));
        resultOf(story + "The last of those looks", () -> {
            take(look, map);
            return true;
        });
    }
    return returns(story + "Its symbols, from left to right", expected, () -> drawing(map, expected.length()));
}

void take(Look look, OldMap map) {
    Set<Spot> inView = marked(look.inView());
    Set<Spot> rats = marked(look.rats());
    map.look(Cave.of(look.terrain()), inView, rats);
    that(
            inView.equals(marked(look.inView())) && rats.equals(marked(look.rats())),
            "look changed one of the caller's sets.");
    inView.clear();
    rats.clear();
}

Set<Spot> marked(String marks) {
    return IntStream.range(0, marks.length())
            .filter(x -> marks.charAt(x) != ' ')
            .mapToObj(x -> new Spot(x, 0))
            .collect(Collectors.toCollection(HashSet::new));
}

String drawing(OldMap map, int width) {
    return IntStream.range(0, width)
            .mapToObj(x -> String.valueOf(map.symbolAt(new Spot(x, 0))))
            .collect(Collectors.joining());
}
