import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.ExpectChan.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;

void main() {
    test(
            "a box is right when it is opened at once",
            explored(() -> equal(
                    "the eggs a to c in boxes of 2, each opened as it arrives",
                    List.of(List.of("a", "b"), List.of("c")),
                    delivered(2, List::copyOf, "a", "b", "c"))));
    test(
            "a box is still right when it is opened later",
            explored(() -> equal(
                    "the eggs a to d in boxes of 2, opened after the last has arrived",
                    List.of(List.of("a", "b"), List.of("c", "d")),
                    delivered(2, box -> box, "a", "b", "c", "d"))));
    test("no eggs need no box", explored(() -> equal("the boxes", List.of(), delivered(2, box -> box))));
    test("a full box does not wait for the next egg", explored(() -> {
        Chan<String> eggs = Chan.unbuffered("eggs");
        Chan<List<String>> boxes = Chan.unbuffered("boxes");
        go("packer", () -> EggBoxes.pack(eggs, boxes, 2));
        eggs.send("a");
        eggs.send("b");
        receives("the box of 2, after the eggs a and b and with eggs still open", List.of("a", "b"), boxes);
        eggs.close();
        return closes("boxes, after the only box and the closing of eggs", boxes);
    }));
    test(
            "any eggs go into boxes of any size, and stay there",
            scheduled(given -> packs(
                    given.any("size", ints(1, 6)),
                    given.any("eggs", lists(oneOf("brown", "white", "blue"), 0, 20)))));
    test(
            "the packer does not look in a box that the customer may be emptying",
            explored(() -> equal(
                    "the eggs a to e in boxes of 2, each emptied by the customer as it arrives",
                    List.of(List.of("a", "b"), List.of("c", "d"), List.of("e")),
                    delivered(2, this::unpack, "a", "b", "c", "d", "e"))));
    test(
            "the first box is still right after a day's packing",
            once(
                    "2,400 eggs in boxes of 2",
                    () -> packs(
                            2,
                            IntStream.range(0, 2_400)
                                    .mapToObj(n -> "egg " + n)
                                    .toList())));
    suite();
}

List<List<String>> delivered(int size, UnaryOperator<List<String>> onArrival, String... laid) {
    Chan<String> eggs = Chan.buffered("eggs", laid.length);
    for (String egg : laid) eggs.send(egg);
    eggs.close();
    Chan<List<String>> boxes = Chan.unbuffered("boxes");
    go("packer", () -> EggBoxes.pack(eggs, boxes, size));
    List<List<String>> pantry = new ArrayList<>();
    for (List<String> box : boxes) pantry.add(onArrival.apply(box));
    return pantry;
}

List<String> unpack(List<String> box) {
    List<String> eggs = List.copyOf(box);
    try {
        box.clear();
    } catch (UnsupportedOperationException _) {
        // A box that nobody can change is a right answer too.
    }
    return eggs;
}

boolean packs(int size, List<String> eggs) {
    return equal(
            "the boxes, opened at the end",
            eggs.stream().gather(Gatherers.windowFixed(size)).toList(),
            delivered(size, box -> box, eggs.toArray(String[]::new)));
}
