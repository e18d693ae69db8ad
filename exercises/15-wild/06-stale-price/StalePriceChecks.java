import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.Durations;
import minitest.Scenario;
import minitest.explore.Journal;

void main() {
    test(
            "callers share a load, and its price is kept until it is invalidated",
            explored(() -> story("ask, ask, wait, ask, change, ask", "10, 10, 10, 11", 1, 16)));
    test(
            "a price that changes during its load is not kept",
            explored(() -> story("ask, change, wait, ask", "10, 11", 1, 14)));
    test(
            "a caller after the change does not join the old load",
            explored(() -> story("ask, change, ask, wait, ask", "10, 11, 11", 1, 3)));
    test(
            "the end of an old load leaves the new one alone",
            explored(() -> story("ask, change, idle, idle, ask, idle, ask", "10, 11, 11", 1, 5)));
    test(
            "a failed load is not remembered",
            explored(() -> story(
                    "break, ask, ask, change, wait, break, ask, wait, mend, ask",
                    "a failure, a failure, a failure, 11",
                    2,
                    17,
                    30)));
    test(
            "the failure of an old load leaves the new one alone",
            explored(() -> story("break, ask, mend, change, idle, ask, idle, ask", "a failure, 11, 11", 2, 6)));
    test("one item's load holds up no other, and callers may come together", explored(() -> {
        Journal<String> loads = new Journal<>();
        StalePrice cache = new StalePrice(item -> {
            loads.add(item);
            sleep(Duration.ofHours(1));
            return item.length();
        });
        run(() -> {
            for (String item : List.of("hat", "hat", "scarf"))
                go("caller", () -> equal("the price of " + item, item.length(), cache.price(item)));
            cache.invalidate("gloves");
        });
        return equal(
                        "Two callers ask for hat and one for scarf, all at once. The items loaded, sorted",
                        List.of("hat", "scarf"),
                        loads.entries().stream().sorted().toList())
                && equal(
                        "Callers ask for hat and scarf at once, and a load takes 1 h. When all had their prices",
                        Duration.ofHours(1),
                        elapsed());
    }));
    test("a caller who has heard of a failure and asks again gets a new load", explored(() -> {
        StalePrice cache = new StalePrice(_ -> {
            boolean fails = elapsed().isZero();
            sleep(Duration.ofMinutes(2));
            if (fails) throw new IllegalStateException("no database");
            return 10;
        });
        go("first caller", () -> ask(cache));
        sleep(Duration.ofMinutes(1));
        return equal(
                "The first load fails at 2 min, and any later one gives 10. A second caller "
                        + "calls price at 1 min, and again as soon as that call ends. What the two calls gave",
                List.of("a failure", "10"),
                List.of(ask(cache), ask(cache)));
    }));
    suite();
}

// Events come a minute apart, from minute 1, and a wait is ten minutes more. A load reads at once, and takes 4.5
// minutes.
boolean story(String events, String answers, Integer... loads) {
    AtomicInteger price = new AtomicInteger(10);
    AtomicBoolean broken = new AtomicBoolean();
    Journal<Integer> begun = new Journal<>();
    List<String> got = Collections.synchronizedList(new ArrayList<>());
    Scenario story = new Scenario();
    Consumer<String> note = event -> story.did("at " + Durations.show(elapsed()) + ", " + event);
    StalePrice cache = new StalePrice(_ -> {
        begun.add((int) elapsed().toMinutes());
        int read = price.get();
        boolean fails = broken.get();
        note.accept("a load begins, which will " + (fails ? "fail" : "give " + read) + " at "
                + Durations.show(elapsed().plusSeconds(270)));
        sleep(Duration.ofSeconds(270));
        if (fails) throw new IllegalStateException("no database");
        return read;
    });
    run(() -> {
        for (String event : events.split(", ", -1)) {
            sleep(Duration.ofMinutes(1));
            switch (event) {
                case "ask" -> {
                    int place = got.size();
                    got.add("nothing");
                    note.accept("caller " + (place + 1) + " calls price(\"hat\")");
                    go("caller " + (place + 1), () -> got.set(place, ask(cache)));
                }
                case "change" -> {
                    note.accept(
                            "the price becomes " + price.incrementAndGet() + ", and invalidate(\"hat\") is called");
                    cache.invalidate("hat");
                }
                case "wait" -> sleep(Duration.ofMinutes(10));
                case "break", "mend" -> broken.set(event.equals("break"));
                default -> {}
            }
        }
    });
    String[] expected = answers.split(", ", -1);
    for (int i = 0; i < expected.length; i++) {
        that(
                expected[i].equals(got.get(i)),
                story + "Caller " + (i + 1) + " should get " + expected[i] + ", but got " + got.get(i) + ".");
    }
    List<Integer> began = begun.entries();
    equal(
            story + "Loads are needed at " + List.of(loads) + " min, and at no other time. The number of loads",
            loads.length,
            began.size());
    for (int i = 0; i < loads.length; i++) {
        equal(
                story + "When load " + (i + 1) + " began",
                Duration.ofMinutes(loads[i]),
                Duration.ofMinutes(began.get(i)));
    }
    return true;
}

String ask(StalePrice cache) {
    try {
        return String.valueOf(cache.price("hat"));
    } catch (CompletionException e) {
        return "a failure";
    }
}
