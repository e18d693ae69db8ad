import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.flow.*;

void main() {
    test("a full bus leaves at once", explored(() -> gives("a@1 b@2 c@3 end@50", "[a, b, c]@3 end@50")));
    test("the first passenger sets the clock", explored(() -> gives("a@4 b@12 end@50", "[a, b]@14 end@50")));
    test(
            "each bus has a clock of its own",
            explored(() -> gives("a@1 b@2 c@3 d@8 e@40 end@90", "[a, b, c]@3 [d]@18 [e]@50 end@90")));
    test("the last bus leaves at the end", explored(() -> gives("a@1 end@5", "[a]@5 end@5")));
    test(
            "a bus that has left is not refilled",
            explored(() -> equal(
                    List.of(List.of("a", "b"), List.of("c")),
                    ShuttleBus.loads(Source.of("a", "b", "c"), 2, Duration.ofSeconds(10))
                            .toList())));
    test(
            "a bus may have one seat",
            explored(() -> Timeline.turns(
                    "a@1 b@2 end@3",
                    queue -> ShuttleBus.loads(queue, 1, Duration.ofSeconds(10)),
                    "[a]@1 [b]@2 end@3")));
    test("it stops its source, and can be consumed again", explored(() -> Timeline.keepsPromises(this::operator)));
    test("a failure of the source reaches the consumer", explored(() -> Timeline.passesOnFailure(this::operator)));
    suite();
}

boolean gives(String input, String expected) {
    return Timeline.turns(input, this::operator, expected);
}

Source<?> operator(Source<String> queue) {
    return ShuttleBus.loads(queue, 3, Duration.ofSeconds(10));
}
