import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

void main() {
    test("letters arrive one by one, in order", explored(() -> {
        Pigeonhole hole = new Pigeonhole();
        go("postman", () -> {
            hole.put("a");
            hole.put("b");
        });
        return equal(
                "with \"a\" and then \"b\" put in, the letters from two takes",
                List.of("a", "b"),
                Arrays.asList(hole.take(), hole.take()));
    }));
    test("two readers get a letter each", explored(() -> {
        Pigeonhole hole = new Pigeonhole();
        Journal<String> taken = new Journal<>();
        run(() -> {
            for (String reader : List.of("Ada", "Ben")) go(reader, () -> taken.add(String.valueOf(hole.take())));
            sleep(Duration.ofMinutes(1));
            hole.put("a");
            hole.put("b");
        });
        return equal(
                "Ada and Ben each wait in take(), "
                        + "and then \"a\" and \"b\" are put in. The letters that they got, sorted",
                List.of("a", "b"),
                taken.entries().stream().sorted().toList());
    }));
    test("two postmen take turns", explored(() -> {
        Pigeonhole hole = new Pigeonhole();
        hole.put("a");
        for (String letter : List.of("b", "c")) go("postman", () -> hole.put(letter));
        sleep(Duration.ofMinutes(1));
        return equal(
                "With \"a\" in the hole, two postmen wait to put \"b\" and \"c\". The letters from three takes, sorted",
                List.of("a", "b", "c"),
                Stream.of(hole.take(), hole.take(), hole.take())
                        .map(String::valueOf)
                        .sorted()
                        .toList());
    }));
    test("everybody who is peeking sees the letter, which stays", explored(() -> {
        Pigeonhole hole = new Pigeonhole();
        new Pigeonhole().put("somebody else's");
        Journal<String> seen = new Journal<>();
        run(() -> {
            for (String reader : List.of("Ada", "Ben")) go(reader, () -> seen.add(hole.peek()));
            sleep(Duration.ofMinutes(1));
            hole.put("a");
        });
        return equal(
                        "Ada and Ben each wait in peek(), and then \"a\" is put in. What they saw",
                        List.of("a", "a"),
                        seen.entries())
                && equal("the letter taken afterwards", "a", hole.take());
    }));
    test("a postman is woken even when readers are waiting too", explored(() -> {
        Pigeonhole hole = new Pigeonhole();
        Journal<String> taken = new Journal<>();
        run(() -> {
            for (String reader : List.of("Ada", "Ben")) go(reader, () -> taken.add(String.valueOf(hole.take())));
            for (String letter : List.of("a", "b")) go("postman", () -> hole.put(letter));
        });
        return equal(
                "Ada and Ben each call take() while two postmen put \"a\" and \"b\". The letters that they got, sorted",
                List.of("a", "b"),
                taken.entries().stream().sorted().toList());
    }));
    suite();
}
