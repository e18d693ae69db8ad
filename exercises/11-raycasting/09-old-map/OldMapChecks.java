import static minitest.Expect.*;
import static minitest.Minitest.*;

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
    test("until the hero sees it again", () -> draws("#./.#", WEST, new Look("#./.#", "  xxx", "     ")));
    test(
            "rats are drawn only while they are in view",
            () -> draws("#.+r#", new Look("#.+.#", "xxx  ", " r   "), new Look("#.+.#", "  xxx", " r r ")));
    test(
            "a new hero starts with a blank map",
            () -> draws("#.+  ", WEST) && draws("   .#", new Look("#.+.#", "   xx", "     ")));
    suite();
}

boolean draws(String expected, Look... looks) {
    OldMap map = new OldMap();
    StringBuilder story = new StringBuilder("A new map looks at:\n");
    for (Look look : looks) {
        take(look, map);
        story.append(
                "  cave |%s|  in view |%s|  rats |%s|\n".formatted(look.terrain(), look.inView(), look.rats()));
    }
    String drawn = IntStream.range(0, expected.length())
            .mapToObj(x -> String.valueOf(map.symbolAt(new Spot(x, 0))))
            .collect(Collectors.joining());
    return equal(story + "Its drawing", expected, drawn);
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
