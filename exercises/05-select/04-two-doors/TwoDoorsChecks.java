import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

import csp.*;
import minitest.Durations;
import minitest.explore.Journal;
import minitest.search.Exploration;
import minitest.trace.Trace;

final Journal<String> spinning = new Journal<>();

void main() {
    test("the attendant waits without spinning", () -> {
        // Short evenings come first, as a long one takes a spinning attendant millions of steps.
        for (long millis = 2; millis < 100_000_000; millis *= 30) {
            waitsQuietly("front", millis);
            waitsQuietly("side", millis);
        }
        return true;
    });
    test(
            "two doors that nobody uses give an empty notebook",
            explored(() -> equal(
                    "the notebook", List.of(), admit(door("front", 1, List.of()), door("side", 1, List.of())))));
    test(
            "visitors are noted in order of arrival",
            explored(() ->
                    notes(4, 4, List.of(2), List.of(1, 3), "side at 1 min", "front at 2 min", "side at 3 min")));
    test(
            "either door may stay open longer",
            explored(() -> notes(2, 6, List.of(1), List.of(5), "front at 1 min", "side at 5 min")
                    && notes(6, 2, List.of(5), List.of(1), "side at 1 min", "front at 5 min")));
    test("visitors who come close together keep their order", explored(() -> {
        Chan<String> front = Chan.unbuffered("front");
        Chan<String> side = Chan.unbuffered("side");
        go("visitors", () -> {
            front.send("Ada");
            side.send("Ben");
            front.close();
            side.close();
        });
        return equal(
                "the notebook, when Ada came to the front and then Ben to the side",
                List.of("Ada", "Ben"),
                admit(front, side));
    }));
    test(
            "visitors who come to both doors at once are both noted",
            explored(() -> equal(
                    "the notebook, in alphabetical order",
                    List.of("front at 1 min", "side at 1 min"),
                    admit(door("front", 1, List.of(1)), door("side", 1, List.of(1))).stream()
                            .sorted()
                            .toList())));
    test("a crowd is noted in full, namesakes and all", once("2,000 visitors, of whom many share a name", () -> {
        List<String> crowd =
                IntStream.range(0, 2_000).mapToObj(n -> "Ada".repeat(n % 4)).toList();
        Chan<String> front = Chan.unbuffered("front");
        Chan<String> side = Chan.unbuffered("side");
        go("visitors", () -> {
            for (int n = 0; n < crowd.size(); n++) (n % 7 < 5 ? front : side).send(crowd.get(n));
            front.close();
            side.close();
        });
        return equal("the notebook", crowd, admit(front, side));
    }));
    suite();
}

List<String> admit(ReceiveChan<String> front, ReceiveChan<String> side) {
    that(spinning.size() == 0, "This is not tried until the attendant waits without spinning.");
    return TwoDoors.admit(front, side);
}

boolean notes(int frontShuts, int sideShuts, List<Integer> atFront, List<Integer> atSide, String... expected) {
    String story = "The front door shuts at %d min and the side door at %d min.\n".formatted(frontShuts, sideShuts);
    return equal(
            story + "The notebook, with each visitor named by door and time of arrival",
            List.of(expected),
            admit(door("front", frontShuts, atFront), door("side", sideShuts, atSide)));
}

// The times are minutes from now.
ReceiveChan<String> door(String name, int shutsAt, List<Integer> arrivals) {
    Chan<String> door = Chan.unbuffered(name);
    Duration start = elapsed();
    go(name + " door", () -> {
        for (int minute : arrivals) {
            sleep(start.plusMinutes(minute).minus(elapsed()));
            door.send(name + " at " + minute + " min");
        }
        sleep(start.plusMinutes(shutsAt).minus(elapsed()));
        door.close();
    });
    return door;
}

void waitsQuietly(String shutsFirst, long millis) {
    Exploration evening = follow(List.of(), () -> {
        Chan<String> front = Chan.unbuffered("front");
        Chan<String> side = Chan.unbuffered("side");
        go("caretaker", () -> {
            sleep(Duration.ofMillis(millis));
            (shutsFirst.equals("front") ? front : side).close();
            sleep(Duration.ofMillis(millis));
            (shutsFirst.equals("front") ? side : front).close();
        });
        TwoDoors.admit(front, side);
    });
    if (evening.trace().steps().stream().mapToInt(Trace.Step::move).max().orElse(0) < 50) return;
    spinning.add(shutsFirst);
    throw new AssertionError(
            "Nobody came, and the " + shutsFirst + " door shut at " + millis + " ms and the other at " + 2 * millis
                    + " ms. The attendant should only have waited, but kept busy for 50 steps or more.\n"
                    + mostRepeated(evening.trace().steps()));
}

String mostRepeated(List<Trace.Step> steps) {
    Map<String, List<Trace.Step>> alike = steps.stream()
            .filter(step -> step.move() > 0)
            .collect(Collectors.groupingBy(
                    step -> step.line() + step.action(), LinkedHashMap::new, Collectors.toList()));
    Trace.Step first = Collections.max(alike.values(), Comparator.comparingInt(List::size))
            .getFirst();
    return "From " + Durations.show(Duration.ofNanos(first.nanos())) + " on, " + first.process() + " "
            + first.action() + (first.line().isEmpty() ? "" : " at " + first.line())
            + " again and again. A select does not wait if one of its cases is ready, or if it has an otherwise.";
}
