import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.flow.*;

static final String RULE =
        "A bus leaves when it is full, when its first passenger has waited for patience, or at the end; never empty.\n";
static final String SETTINGS = "With 3 seats and a patience of 10 s";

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
                    "the buses for a, b and c, with two seats, looked at after all have left",
                    List.of(List.of("a", "b"), List.of("c")),
                    ShuttleBus.loads(Source.of("a", "b", "c"), 2, Duration.ofSeconds(10))
                            .toList())));
    test(
            "a bus may have one seat",
            explored(() -> Timeline.turns(
                    "With one seat and a patience of 10 s",
                    "a@1 b@2 end@3",
                    queue -> ShuttleBus.loads(queue, 1, Duration.ofSeconds(10)),
                    "[a]@1 [b]@2 end@3")));
    test(
            "a consumer that has finished leaves the source stopped",
            explored(() -> Timeline.stopsItsSource(this::operator)));
    test(
            "each consumer starts afresh",
            explored(() -> Timeline.startsAfresh(SETTINGS, "a@1 b@13 end@14", this::operator)));
    test(
            "a failure reaches the consumer, and leaves nothing for the next",
            explored(() -> Timeline.passesOnFailure(this::operator)));
    test(
            "a passenger who comes just as the bus leaves gets on one bus or the next",
            explored(() -> Timeline.turnsIntoOneOf(
                    SETTINGS, "a@1 b@11 end@50", this::operator, "[a, b]@11 end@50", "[a]@11 [b]@21 end@50")));
    test("any passengers, seats and patience give the right buses", scheduled(given -> {
        // The gaps are even and the patience is odd, so there are no ties.
        int seats = given.any("seats", ints(1, 5));
        int patience = given.any("patience in seconds", oneOf(1, 5, 13));
        List<Timeline.Event> queue = given.any(
                "passengers",
                Timeline.streams(oneOf("a", "b", "c"), ints(0, 5).map(n -> 2 * n)));
        List<Timeline.Event> expected = new ArrayList<>();
        List<String> bus = new ArrayList<>();
        for (int i = 0; i < queue.size() - 1; i++) {
            bus.add(queue.get(i).value());
            int due = bus.size() == seats
                    ? queue.get(i).second()
                    : queue.get(i + 1 - bus.size()).second() + patience;
            int next = queue.get(i + 1).second();
            if (due <= next || i == queue.size() - 2) {
                expected.add(new Timeline.Event(bus.toString(), Math.min(due, next)));
                bus.clear();
            }
        }
        expected.add(queue.getLast());
        return Timeline.turns(
                RULE + "The passengers and the buses",
                queue,
                source -> ShuttleBus.loads(source, seats, Duration.ofSeconds(patience)),
                expected);
    }));
    test(
            "a bus may be very large",
            once(
                    "1,200 seats and 2,500 passengers at once",
                    () -> equal(
                            "the passengers on each bus",
                            List.of(1_200, 1_200, 100),
                            ShuttleBus.loads(
                                            Source.from(Collections.nCopies(2_500, "a")),
                                            1_200,
                                            Duration.ofHours(1))
                                    .map(List::size)
                                    .toList())));
    suite();
}

boolean gives(String input, String expected) {
    return Timeline.turns(RULE + SETTINGS, input, this::operator, expected);
}

Source<?> operator(Source<String> queue) {
    return ShuttleBus.loads(queue, 3, Duration.ofSeconds(10));
}
