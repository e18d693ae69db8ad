import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

void main() {
    test(
            "passengers get taxis in the order in which they came",
            explored(() -> gives(List.of(10, 10), 2, "passenger 1 in taxi 1", "passenger 2 in taxi 2")));
    test(
            "a passenger who has given up gets no taxi",
            explored(() -> gives(List.of(2, 10), 2, "passenger 2 in taxi 1")));
    test("a taxi that comes at the last moment is either taken or refused", explored(() -> {
        List<String> rides = rides(List.of(4), 1);
        return that(
                rides.isEmpty() || rides.equals(List.of("passenger 1 in taxi 1")),
                story(List.of(4), 1) + "The passenger should get that taxi or none, but the rides were " + rides
                        + ".");
    }));
    test(
            "a taxi that just misses one passenger goes to the next",
            explored(() -> equal(
                    story(List.of(4, 10), 1) + "Either passenger may get the taxi. The number of rides",
                    1,
                    rides(List.of(4, 10), 1).size())));
    test(
            "a passenger is not left waiting because another was woken",
            explored(() -> gives(List.of(10, 10), 1, "passenger 1 in taxi 1")));
    suite();
}

boolean gives(List<Integer> patience, int taxis, String... expected) {
    return equal(story(patience, taxis) + "The rides", List.of(expected), rides(patience, taxis));
}

String story(List<Integer> patience, int taxis) {
    String story = "With these calls:\n";
    for (int n = 1; n <= patience.size(); n++)
        story += "  at " + n + " min, passenger " + n + " calls await(" + patience.get(n - 1) + " min)\n";
    for (int n = 1; n <= taxis; n++) story += "  at 5 min, offer(\"taxi " + n + "\")\n";
    return story;
}

// Passengers come a minute apart from minute 1, with these minutes of patience. The taxis all come at minute 5.
List<String> rides(List<Integer> patience, int taxis) {
    TaxiRank rank = new TaxiRank();
    String story = story(patience, taxis);
    Journal<String> rides = new Journal<>();
    List<String> hired = new ArrayList<>();
    run(() -> {
        for (int number = 1; number <= patience.size(); number++) {
            sleep(Duration.ofMinutes(1));
            String name = "passenger " + number;
            Duration limit = Duration.ofMinutes(patience.get(number - 1));
            go(name, () -> {
                Duration end = elapsed().plus(limit);
                rank.await(limit)
                        .ifPresentOrElse(
                                taxi -> {
                                    equal(story + "When " + name + " got a taxi", Duration.ofMinutes(5), elapsed());
                                    rides.add(name + " in " + taxi);
                                },
                                () -> equal(story + "When " + name + " gave up", end, elapsed()));
            });
        }
        sleep(Duration.ofMinutes(5).minus(elapsed()));
        for (int number = 1; number <= taxis; number++) {
            if (rank.offer("taxi " + number)) hired.add("taxi " + number);
        }
    });
    List<String> sorted = rides.entries().stream().sorted().toList();
    List<String> taken =
            sorted.stream().map(ride -> ride.replaceFirst(".* in ", "")).toList();
    that(
            hired.equals(taken),
            story + "offer gave true for " + (hired.isEmpty() ? "no taxi" : hired) + ", but the rides were "
                    + (sorted.isEmpty() ? "none" : sorted)
                    + ". It should give true for just the taxis that passengers get, "
                    + "and the first to come gets the first taxi.");
    return sorted;
}
