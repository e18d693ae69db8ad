import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

void main() {
    test(
            "crates come out in order, and a full lift holds a loader back",
            explored(() -> runs(
                    "load 6, load 4, load 1, unload, unload, unload",
                    new Return("load(6) returned", 1),
                    new Return("load(4) returned", 2),
                    new Return("load(1) returned", 4),
                    new Return("unload() gave 6", 4),
                    new Return("unload() gave 4", 5),
                    new Return("unload() gave 1", 6))));
    test(
            "each waiting unloader gets a crate",
            explored(() -> runs(
                    "unload, unload, load 10, load 10",
                    new Return("load(10) returned", 3),
                    new Return("unload() gave 10", 3),
                    new Return("load(10) returned", 4),
                    new Return("unload() gave 10", 4))));
    test(
            "one heavy crate makes room for two light ones",
            explored(() -> runs(
                    "load 10, load 3, load 3, unload",
                    new Return("load(10) returned", 1),
                    new Return("load(3) returned", 4),
                    new Return("load(3) returned", 4),
                    new Return("unload() gave 10", 4))));
    test(
            "a light crate goes in while a heavy one waits",
            explored(() -> runs(
                    "load 2, load 8, load 9, load 2, unload, unload, unload",
                    new Return("load(2) returned", 1),
                    new Return("load(8) returned", 2),
                    new Return("load(2) returned", 5),
                    new Return("unload() gave 2", 5),
                    new Return("unload() gave 8", 6),
                    new Return("load(9) returned", 7),
                    new Return("unload() gave 2", 7))));
    test("two loaders cannot both have the last of the room", explored(() -> {
        GoodsLift lift = new GoodsLift(10);
        Journal<Integer> loaded = new Journal<>();
        for (int kilos : List.of(6, 7))
            go("loader", () -> {
                lift.load(kilos);
                loaded.add(kilos);
            });
        sleep(Duration.ofMinutes(1));
        return equal("of a crate of 6 and one of 7, how many got into a lift for 10", 1, loaded.size())
                && equal("the kilos unloaded in the end", 13, lift.unload() + lift.unload());
    }));
    test("two unloaders cannot both have the last crate", explored(() -> {
        GoodsLift lift = new GoodsLift(10);
        Journal<Integer> unloaded = new Journal<>();
        lift.load(6);
        run(() -> {
            for (int i = 0; i < 2; i++) go("unloader", () -> unloaded.add(lift.unload()));
            lift.load(7);
        });
        return equal(
                "With a crate of 6 in the lift, two unload() and a load(7) come at once. The crates unloaded, sorted",
                List.of(6, 7),
                unloaded.entries().stream().sorted().toList());
    }));
    test(
            "a single kilo of room reaches the crate that can use it",
            explored(() -> runs(
                    "load 1, load 9, load 10, load 1, unload, unload, unload",
                    new Return("load(1) returned", 1),
                    new Return("load(9) returned", 2),
                    new Return("load(1) returned", 5),
                    new Return("unload() gave 1", 5),
                    new Return("unload() gave 9", 6),
                    new Return("load(10) returned", 7),
                    new Return("unload() gave 1", 7))));
    test("two crates in a row wake two unloaders", explored(() -> {
        GoodsLift lift = new GoodsLift(10);
        Journal<Integer> unloaded = new Journal<>();
        for (int i = 0; i < 2; i++) go("unloader", () -> unloaded.add(lift.unload()));
        sleep(Duration.ofMinutes(1));
        lift.load(3);
        lift.load(4);
        sleep(Duration.ofMinutes(1));
        return equal(
                "Two processes wait in unload(), and then come load(3) and load(4). "
                        + "The crates unloaded a minute later, sorted",
                List.of(3, 4),
                unloaded.entries().stream().sorted().toList());
    }));
    suite();
}

// The limit is 10 kilos. The story's events come a minute apart, from minute 1, each in a process of its own.
boolean runs(String story, Return... expected) {
    GoodsLift lift = new GoodsLift(10);
    Journal<Return> done = new Journal<>();
    List<String> calls = new ArrayList<>();
    for (String event : story.split(", ", -1)) {
        sleep(Duration.ofMinutes(1));
        boolean loads = event.startsWith("load");
        String call = loads ? "load(" + event.substring(5) + ")" : "unload()";
        calls.add(call);
        go(loads ? "loader of " + event.substring(5) : "unloader", () -> {
            if (loads) lift.load(Integer.parseInt(event.substring(5)));
            String what = call + (loads ? " returned" : " gave " + lift.unload());
            done.add(new Return(what, elapsed().toMinutes()));
        });
    }
    sleep(Duration.ofHours(1));
    return same("With a lift for 10 kilos, and a process for each call", calls, List.of(expected), done.entries());
}

record Return(String what, long minute) {}

// A failure shows each call beside what returned in that minute, and then the first thing that is amiss.
boolean same(String setting, List<String> calls, List<Return> expected, List<Return> actual) {
    List<Return> extra = new ArrayList<>(actual);
    List<Return> missing = new ArrayList<>(expected);
    missing.removeIf(extra::remove);
    if (missing.isEmpty() && extra.isEmpty()) return true;
    StringBuilder table = new StringBuilder(setting + ":\n  time    call             what happened then\n");
    for (int minute = 1; minute <= calls.size(); minute++) {
        table.append(
                "  %-7s %-16s %s\n".formatted(minute + " min", calls.get(minute - 1), happened(actual, minute)));
    }
    Return first = Stream.concat(missing.stream(), extra.stream())
            .min(Comparator.comparingLong(Return::minute))
            .orElseThrow();
    boolean isLate = missing.contains(first);
    List<Return> others = isLate ? extra : missing;
    Optional<Return> moved =
            others.stream().filter(one -> one.what().equals(first.what())).findFirst();
    if (moved.isPresent() && others.stream().noneMatch(one -> one.minute() == first.minute())) {
        Duration sooner = Duration.ofMinutes(first.minute());
        Duration later = Duration.ofMinutes(moved.get().minute());
        equal(table + "When " + first.what(), isLate ? sooner : later, isLate ? later : sooner);
    }
    return that(
            false,
            table + "At " + first.minute() + " min it should have been: " + happened(expected, first.minute())
                    + ".");
}

String happened(List<Return> returns, long minute) {
    List<String> then = returns.stream()
            .filter(one -> one.minute() == minute)
            .map(Return::what)
            .sorted()
            .toList();
    return then.isEmpty() ? "no call returned" : String.join("; ", then);
}
