import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

void main() {
    test("a car waits for the gates, and not at open ones", explored(() -> passes("car, open, car", 2, 3)));
    test("closed gates hold a car back again", explored(() -> passes("open, close, car, close, open", 5)));
    test(
            "every waiting car gets through gates that close at once",
            explored(() -> passes("car, car, flick", 3, 3)));
    test(
            "a car that comes after a quick opening waits for the next",
            explored(() -> passes("car, flick, car, flick, open, open, close, car, open", 2, 4, 9)));
    test("two keepers and a car may all come at once", explored(() -> {
        LevelCrossing gates = new LevelCrossing();
        gates.open();
        run(() -> {
            go("car", gates::pass);
            go("keeper", gates::close);
            go("other keeper", gates::open);
            sleep(Duration.ofMinutes(1));
            gates.open();
        });
        return equal(
                "With open gates, a car's pass(), a close() and an open() come at once, "
                        + "and open() again at 1 min. When all had returned",
                Duration.ofMinutes(1),
                elapsed());
    }));
    test("a car that comes just after a quick opening cannot take another's turn", explored(() -> {
        LevelCrossing gates = new LevelCrossing();
        Journal<String> passed = new Journal<>();
        Consumer<String> send = car -> go(car, () -> {
            gates.pass();
            passed.add(car + " at minute " + elapsed().toMinutes());
        });
        run(() -> {
            send.accept("early car");
            sleep(Duration.ofMinutes(1));
            gates.open();
            gates.close();
            send.accept("late car");
            sleep(Duration.ofMinutes(1));
            gates.open();
        });
        return equal(
                "The early car is waiting when the gates open and at once close, at minute 1. "
                        + "The late car comes just after that, and they open again at minute 2. Who passed when",
                List.of("early car at minute 1", "late car at minute 2"),
                passed.entries());
    }));
    suite();
}

// The story's events come a minute apart, from minute 1. A flick is an open with a close straight after.
boolean passes(String story, int... minutes) {
    LevelCrossing gates = new LevelCrossing();
    Journal<Passage> passed = new Journal<>();
    String[] events = story.split(", ", -1);
    StringBuilder given = new StringBuilder("With gates that start closed:\n");
    go("keeper", () -> {
        int cars = 0;
        for (String event : events) {
            sleep(Duration.ofMinutes(1));
            if (event.equals("car")) {
                int car = ++cars;
                go("car " + car, () -> {
                    gates.pass();
                    passed.add(new Passage(car, elapsed().truncatedTo(ChronoUnit.MINUTES)));
                });
            }
            if (event.equals("open") || event.equals("flick")) gates.open();
            if (event.equals("close") || event.equals("flick")) gates.close();
        }
    });
    sleep(Duration.ofHours(1));
    for (int i = 0, cars = 0; i < events.length; i++) {
        String call = switch (events[i]) {
            case "car" -> "car " + ++cars + " calls pass()";
            case "flick" -> "open(), and at once close()";
            default -> events[i] + "()";
        };
        given.append("  at " + (i + 1) + " min, " + call + "\n");
    }
    for (int i = 0; i < minutes.length; i++) {
        int car = i + 1;
        Optional<Passage> passage =
                passed.entries().stream().filter(one -> one.car() == car).findFirst();
        that(
                passage.isPresent(),
                given + "Car " + car + " should pass at " + minutes[i] + " min, but at 1 h it was still waiting.");
        equal(
                given + "When car " + car + " passed",
                Duration.ofMinutes(minutes[i]),
                passage.orElseThrow().time());
    }
    return true;
}

record Passage(int car, Duration time) {}
