import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;
import minitest.explore.Input;

void main() {
    test("equal queues make couples", explored(() -> dances(List.of("Ada", "Cy"), List.of("Ben", "Di"))));
    test(
            "those left over on the left dance alone",
            explored(() -> dances(List.of("Ada", "Cy", "Eve"), List.of("Ben"))));
    test(
            "those left over on the right dance alone",
            explored(() -> dances(List.of("Ada"), List.of("Ben", "Di", "Flo"))));
    test("a couple goes to the floor before the next dancers are let in", explored(() -> {
        Chan<String> left = Chan.buffered("left", 2);
        Chan<String> right = Chan.buffered("right", 2);
        Chan<String> floor = Chan.unbuffered("floor");
        List.of("Ada", "Cy").forEach(left::send);
        List.of("Ben", "Di").forEach(right::send);
        go("caller", () -> BarnDance.pair(left, right, floor));
        sleep(Duration.ofHours(1));
        String waiting = "while Ada and Ben wait for the floor, dancers received from ";
        equal(waiting + "left", 1, 2 - left.size());
        equal(waiting + "right", 1, 2 - right.size());
        left.close();
        right.close();
        floor.forEach(_ -> {});
        return true;
    }));
    test("any two queues are paired", scheduled(25, given -> {
        Input<List<String>> queue = lists(oneOf("Ben", "Ada", "Cy"), 0, 8);
        return dances(given.any("left", queue), given.any("right", queue));
    }));
    suite();
}

boolean dances(List<String> onTheLeft, List<String> onTheRight) {
    Chan<String> left = door("left", onTheLeft);
    Chan<String> right = door("right", onTheRight);
    Chan<String> floor = Chan.unbuffered("floor");
    go("caller", () -> BarnDance.pair(left, right, floor));
    List<String> dancing = new ArrayList<>();
    for (String dancers : floor) dancing.add(dancers);
    List<String> longer = onTheLeft.size() > onTheRight.size() ? onTheLeft : onTheRight;
    int couples = Math.min(onTheLeft.size(), onTheRight.size());
    List<String> expected = IntStream.range(0, longer.size())
            .mapToObj(i -> i < couples ? onTheLeft.get(i) + " and " + onTheRight.get(i) : longer.get(i) + " alone")
            .toList();
    return equal(
            "what came on floor, with " + onTheLeft + " on the left and " + onTheRight + " on the right",
            expected,
            dancing);
}

Chan<String> door(String name, List<String> queue) {
    Chan<String> door = Chan.unbuffered(name);
    go(name + " queue", () -> {
        queue.forEach(door::send);
        door.close();
    });
    return door;
}
