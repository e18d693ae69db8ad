import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.ExpectChan.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;
import minitest.explore.Input;

void main() {
    test("the times come out in order", explored(() -> merges(List.of(1, 4, 9), List.of(2, 3, 4, 7))));
    test(
            "either gate may be unused",
            explored(() -> merges(List.of(), List.of(5, 6)) && merges(List.of(5, 6), List.of())));
    test("a time goes out as soon as it is known to be next", explored(() -> {
        Chan<Integer> left = Chan.unbuffered("left");
        Chan<Integer> out = Chan.unbuffered("out");
        Chan<Integer> right = gate("right", List.of(2));
        go("merge", () -> SortedMerge.merge(left, right, out));
        left.send(1);
        receives("what merge sends first, after left had sent 1 and stayed open, and right had sent 2", 1, out);
        left.close();
        return receives("what merge sends next, after left had closed", 2, out)
                && closes("out, after both gates had closed", out);
    }));
    test("merge starts with one time from each gate, and no more", explored(() -> {
        Chan<Integer> left = filled("left", List.of(1, 3, 5));
        Chan<Integer> right = filled("right", List.of(2, 4, 6));
        Chan<Integer> out = Chan.unbuffered("out");
        go("merge", () -> SortedMerge.merge(left, right, out));
        sleep(Duration.ofHours(1));
        int taken = 6 - left.size() - right.size();
        out.forEach(_ -> {});
        return that(
                taken <= 2,
                "Before anybody had taken a time from out, merge had taken " + taken
                        + " from the gates. It may hold only one from each.");
    }));
    test("any two streams are merged, with their ties and repeats", scheduled(given -> {
        Input<List<Integer>> rising = lists(ints(0, 2_359), 0, 6)
                .map(times -> times.stream().sorted().toList());
        List<Integer> left = given.any("left", rising);
        List<Integer> right = given.any("right", rising);
        return equal("the times sent", sorted(left, right), merged(left, right));
    }));
    test("merge never holds two times from one gate", scheduled(given -> {
        // Even times on the left and odd ones on the right, to tell which gate each came from.
        List<Integer> left = given.any(
                "left",
                lists(ints(0, 20), 0, 6)
                        .map(halves ->
                                halves.stream().map(n -> 2 * n).sorted().toList()));
        List<Integer> right = given.any(
                "right",
                lists(ints(0, 20), 0, 6)
                        .map(halves ->
                                halves.stream().map(n -> 2 * n + 1).sorted().toList()));
        List<Chan<Integer>> gates = List.of(filled("left", left), filled("right", right));
        int[] unsent = {left.size(), right.size()};
        Chan<Integer> out = Chan.unbuffered("out");
        go("merge", () -> SortedMerge.merge(gates.get(0), gates.get(1), out));
        List<Integer> sent = new ArrayList<>();
        while (true) {
            sleep(Duration.ofHours(1));
            for (int side = 0; side < 2; side++) {
                int held = unsent[side] - gates.get(side).size();
                that(
                        held <= 1,
                        "Having sent %s, merge held %d times from the %s gate. It may hold only one."
                                .formatted(sent, held, side == 0 ? "left" : "right"));
            }
            Optional<Integer> time = out.receiveOrEmpty();
            if (time.isEmpty()) return true;
            sent.add(time.get());
            unsent[time.get() % 2]--;
        }
    }));
    test(
            "the largest int is a time like any other",
            explored(() -> merges(List.of(1, Integer.MAX_VALUE), List.of(2))));
    test("long streams are merged", once("the times 0 to 1,499 at each gate", () -> {
        List<Integer> times = IntStream.range(0, 1_500).boxed().toList();
        return equal("the times sent", sorted(times, times), merged(times, times));
    }));
    test("a very long stream does not use up the stack", once("40,000 times at one gate", () -> {
        List<Integer> times = IntStream.range(0, 40_000).boxed().toList();
        Chan<Integer> out = Chan.buffered("out", times.size());
        SortedMerge.merge(filled("left", times), filled("right", List.of()), out);
        List<Integer> sent = new ArrayList<>();
        out.forEach(sent::add);
        return equal("the times sent", times, sent);
    }));
    suite();
}

Chan<Integer> gate(String name, List<Integer> times) {
    Chan<Integer> gate = Chan.unbuffered(name);
    go(name + " gate", () -> {
        times.forEach(gate::send);
        gate.close();
    });
    return gate;
}

List<Integer> merged(List<Integer> leftTimes, List<Integer> rightTimes) {
    Chan<Integer> left = gate("left", leftTimes);
    Chan<Integer> right = gate("right", rightTimes);
    Chan<Integer> out = Chan.unbuffered("out");
    go("merge", () -> SortedMerge.merge(left, right, out));
    List<Integer> result = new ArrayList<>();
    for (int time : out) result.add(time);
    return result;
}

boolean merges(List<Integer> left, List<Integer> right) {
    return equal(left + " merged with " + right, sorted(left, right), merged(left, right));
}

List<Integer> sorted(List<Integer> left, List<Integer> right) {
    return Stream.concat(left.stream(), right.stream()).sorted().toList();
}

Chan<Integer> filled(String name, List<Integer> times) {
    Chan<Integer> gate = Chan.buffered(name, times.size());
    times.forEach(gate::send);
    gate.close();
    return gate;
}
