import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;

void main() {
    test(
            "the times come out in order",
            explored(() -> equal(List.of(1, 2, 3, 4, 4, 7, 9), merged(List.of(1, 4, 9), List.of(2, 3, 4, 7)))));
    test(
            "either gate may be unused",
            explored(() -> equal(List.of(5, 6), merged(List.of(), List.of(5, 6)))
                    && equal(List.of(5, 6), merged(List.of(5, 6), List.of()))));
    test("a time goes out as soon as it is known to be next", explored(() -> {
        Chan<Integer> left = Chan.unbuffered();
        Chan<Integer> out = Chan.unbuffered();
        Chan<Integer> right = gate("right", List.of(2));
        go("merge", () -> SortedMerge.merge(left, right, out));
        left.send(1);
        equal(1, out.receive());
        left.close();
        return equal(2, out.receive()) && equal(Optional.empty(), out.receiveOrEmpty());
    }));
    test("it holds one time from each gate, and no more", explored(() -> {
        Chan<Integer> left = Chan.buffered("left", 3);
        Chan<Integer> right = Chan.buffered("right", 3);
        Chan<Integer> out = Chan.unbuffered();
        List.of(1, 3, 5).forEach(left::send);
        List.of(2, 4, 6).forEach(right::send);
        left.close();
        right.close();
        go("merge", () -> SortedMerge.merge(left, right, out));
        sleep(Duration.ofHours(1));
        int taken = 6 - left.size() - right.size();
        out.forEach(_ -> {});
        return that(
                taken <= 2,
                "Before anybody had taken a time from out, merge had taken " + taken + " from the gates.");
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
    Chan<Integer> out = Chan.unbuffered();
    go("merge", () -> SortedMerge.merge(left, right, out));
    List<Integer> result = new ArrayList<>();
    for (int time : out) result.add(time);
    return result;
}
