import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

import minitest.Scenario;
import minitest.explore.Journal;
import minitest.explore.Overlap;

void main() {
    test("three passengers read at once", explored(() -> {
        Timetable table = new Timetable();
        Overlap readers = new Overlap();
        run(() -> List.of("Ada", "Ben", "Cy")
                .forEach(name -> go(name, () -> table.read(() -> readers.busyFor(minutes(5))))));
        return equal("the most readers at once, of three who came together", 3, readers.peak());
    }));
    test("a revision runs alone, and new readers wait behind it", explored(() -> {
        Day day = new Day();
        run(() -> {
            day.read(0, "Ada");
            day.revise(1, "Ben");
            day.read(2, "Cy");
        });
        return day.began("Ada's read", 0) && day.began("Ben's revision", 5) && day.began("Cy's read", 10);
    }));
    test("readers join reviseAndRead for its second half", explored(() -> {
        Day day = new Day();
        run(() -> {
            day.reviseAndRead(0, "Ada");
            day.read(1, "Ben");
        });
        return day.began("Ada's revision", 0) && day.began("Ada's read", 5) && day.began("Ben's read", 5);
    }));
    test("no revision comes between the halves of reviseAndRead", explored(() -> {
        Day day = new Day();
        run(() -> {
            day.reviseAndRead(0, "Ada");
            day.revise(1, "Ben");
        });
        return day.began("Ada's revision", 0) && day.began("Ada's read", 5) && day.began("Ben's revision", 10);
    }));
    test(
            "an action that throws leaves the timetable usable",
            explored(() -> survives(ArithmeticException.class, () -> {
                throw new ArithmeticException("a blot");
            })));
    test(
            "an action that throws an Error leaves the timetable usable",
            explored(() -> survives(StackOverflowError.class, () -> {
                throw new StackOverflowError("a bigger blot");
            })));
    test("a whole coachload reads at once", explored(() -> {
        Timetable table = new Timetable();
        Overlap readers = new Overlap();
        run(() -> IntStream.range(0, 120)
                .forEach(i -> at(i, "passenger", () -> table.read(() -> readers.busyFor(minutes(200))))));
        return equal(
                "the most readers at once, of 120 who come a minute apart and read for 200 minutes",
                120,
                readers.peak());
    }));
    test("a revision waits for the last reader, and for another revision", explored(() -> {
        Day day = new Day();
        run(() -> {
            day.read(0, "Ada");
            day.read(1, "Ben");
            day.revise(2, "Cy");
            day.revise(7, "Di");
        });
        return day.began("Ada's read", 0)
                && day.began("Ben's read", 1)
                && day.began("Cy's revision", 6)
                && day.began("Di's revision", 11);
    }));
    test("reviseAndRead waits for those who are reading", explored(() -> {
        Day day = new Day();
        run(() -> {
            day.read(0, "Ada");
            day.reviseAndRead(1, "Ben");
        });
        return day.began("Ada's read", 0) && day.began("Ben's revision", 5) && day.began("Ben's read", 10);
    }));
    test("revising one timetable does not hold up another", explored(() -> {
        Overlap revisers = new Overlap();
        run(() -> List.of(new Timetable(), new Timetable())
                .forEach(table -> go("reviser", () -> table.revise(() -> revisers.busyFor(minutes(5))))));
        return equal("revisions at once, of two timetables", 2, revisers.peak());
    }));
    test(
            "there is no limit to the readers",
            once("1,500 passengers who come a minute apart and read for 2,000 minutes", () -> {
                Timetable table = new Timetable();
                Overlap readers = new Overlap();
                run(() -> IntStream.range(0, 1_500)
                        .forEach(i -> at(i, "passenger", () -> table.read(() -> readers.busyFor(minutes(2_000))))));
                return equal("the most readers at once", 1_500, readers.peak());
            }));
    suite();
}

// Calls of one timetable, each in a process of its own. Every action takes five minutes.
class Day {
    record Start(String action, Duration time) {}

    final Timetable table = new Timetable();
    final Scenario story = new Scenario();
    final Journal<Start> starts = new Journal<>();

    void read(int minute, String name) {
        call(minute, name, "read", () -> table.read(busy(name + "'s read")));
    }

    void revise(int minute, String name) {
        call(minute, name, "revise", () -> table.revise(busy(name + "'s revision")));
    }

    void reviseAndRead(int minute, String name) {
        call(
                minute,
                name,
                "reviseAndRead",
                () -> table.reviseAndRead(busy(name + "'s revision"), busy(name + "'s read")));
    }

    void call(int minute, String name, String method, Runnable call) {
        at(minute, name, () -> {
            story.did(minute + " min: " + name + " calls " + method);
            call.run();
        });
    }

    Runnable busy(String action) {
        return () -> {
            starts.add(new Start(action, elapsed()));
            story.did(elapsed().toMinutes() + " min: " + action + " begins, and takes 5 min");
            sleep(minutes(5));
        };
    }

    boolean began(String action, int minute) {
        List<Start> found = starts.entries().stream()
                .filter(start -> start.action().equals(action))
                .toList();
        return equal(story + "Times that " + action + " was run", 1, found.size())
                && equal(
                        story + "When " + action + " began",
                        minutes(minute),
                        found.getFirst().time());
    }
}

void at(int minute, String name, Runnable action) {
    go(name, () -> {
        sleep(minutes(minute));
        action.run();
    });
}

Duration minutes(int count) {
    return Duration.ofMinutes(count);
}

boolean survives(Class<? extends Throwable> thrown, Runnable blot) {
    Timetable table = new Timetable();
    Runnable unwanted = () -> that(false, "The read was run after its revision had thrown.");
    Map<String, Action> calls = new LinkedHashMap<>();
    calls.put("read", () -> table.read(blot));
    calls.put("revise", () -> table.revise(blot));
    calls.put("reviseAndRead's revision", () -> table.reviseAndRead(blot, unwanted));
    calls.put("reviseAndRead's read", () -> table.reviseAndRead(() -> {}, blot));
    calls.forEach((what, call) -> {
        raises("a throw in " + what, thrown, () -> {
            call.run();
            that(false, "What was thrown in " + what + " did not reach the caller.");
        });
        go("next reviser", () -> table.revise(() -> {})).join();
    });
    return true;
}
