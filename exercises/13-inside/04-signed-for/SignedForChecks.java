import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

void main() {
    test(
            "a courier waits for the neighbour",
            explored(() -> meet(
                    "deliver books, accept Ada",
                    new Return("accept(Ada) gave books", 2),
                    new Return("deliver(books) gave Ada", 2))));
    test(
            "a neighbour waits for the courier",
            explored(() -> meet(
                    "accept Ada, deliver books",
                    new Return("accept(Ada) gave books", 2),
                    new Return("deliver(books) gave Ada", 2))));
    test(
            "couriers are served in order, even with parcels that are alike",
            explored(() -> meet(
                    "deliver tea, deliver jam, deliver tea, accept Ada, accept Ben, accept Cy",
                    new Return("accept(Ada) gave tea", 4),
                    new Return("deliver(tea) gave Ada", 4),
                    new Return("accept(Ben) gave jam", 5),
                    new Return("deliver(jam) gave Ben", 5),
                    new Return("accept(Cy) gave tea", 6),
                    new Return("deliver(tea) gave Cy", 6))));
    test("each courier is told who signed for its own parcel", explored(() -> {
        SignedFor door = new SignedFor();
        Journal<String> byCouriers = new Journal<>();
        Journal<String> byNeighbours = new Journal<>();
        run(() -> {
            for (String parcel : List.of("tea", "jam"))
                go("courier with " + parcel, () -> byCouriers.add(parcel + " to " + door.deliver(parcel)));
            sleep(Duration.ofMinutes(1));
            for (String name : List.of("Ada", "Ben")) byNeighbours.add(door.accept(name) + " to " + name);
        });
        return equal(
                "Couriers wait with tea and jam, and then Ada and Ben accept. "
                        + "Who got which parcel, by what deliver gave (expected is by what accept gave)",
                byNeighbours.entries().stream().sorted().toList(),
                byCouriers.entries().stream().sorted().toList());
    }));
    test("two couriers and two neighbours may all come at once", explored(() -> {
        SignedFor door = new SignedFor();
        Journal<String> accepted = new Journal<>();
        run(() -> {
            for (String name : List.of("Ada", "Ben")) go(name, () -> accepted.add(door.accept(name)));
            sleep(Duration.ofMinutes(1));
            for (String parcel : List.of("tea", "jam")) go("courier with " + parcel, () -> door.deliver(parcel));
        });
        return equal(
                "Ada and Ben wait in accept, and then tea and jam are delivered at once. "
                        + "The parcels that they got, sorted",
                List.of("jam", "tea"),
                accepted.entries().stream().sorted().toList());
    }));
    test("couriers with parcels that are alike do not swap signatures", explored(() -> {
        SignedFor door = new SignedFor();
        Journal<String> signed = new Journal<>();
        run(() -> {
            for (String courier : List.of("first", "second")) {
                go(courier + " courier", () -> signed.add(courier + " to " + door.deliver("tea")));
                sleep(Duration.ofMinutes(1));
            }
            door.accept("Ada");
            door.accept("Ben");
        });
        return equal(
                "with two couriers who both bring tea, and Ada signing before Ben, the deliveries",
                List.of("first to Ada", "second to Ben"),
                signed.entries().stream().sorted().toList());
    }));
    suite();
}

// The story's events come a minute apart, from minute 1, each in a process of its own.
boolean meet(String story, Return... expected) {
    SignedFor door = new SignedFor();
    Journal<Return> done = new Journal<>();
    List<String> calls = new ArrayList<>();
    for (String event : story.split(", ", -1)) {
        sleep(Duration.ofMinutes(1));
        String word = event.substring(event.indexOf(' ') + 1);
        String call = event.replace(' ', '(') + ")";
        boolean delivers = event.startsWith("deliver");
        calls.add(call);
        go(delivers ? "courier with " + word : word, () -> {
            String result = delivers ? door.deliver(word) : door.accept(word);
            done.add(new Return(call + " gave " + result, elapsed().toMinutes()));
        });
    }
    sleep(Duration.ofHours(1));
    return same("With a process for each call", calls, List.of(expected), done.entries());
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
