import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

void main() {
    test("a clerk is woken by any of its trays, at once", explored(() -> {
        EitherTray office = new EitherTray(3);
        go("post", () -> {
            sleep(Duration.ofMillis(61_003));
            office.put(1, "not wanted");
            office.put(2, "bill");
        });
        String given =
                "A clerk waits at trays 0 and 2. At 61.003 s, \"not wanted\" is put in tray 1 and \"bill\" in tray 2. ";
        return equal(given + "What takeAny gave", "bill", office.takeAny(List.of(0, 2)))
                && equal(given + "When takeAny returned", Duration.ofMillis(61_003), elapsed());
    }));
    test("only one paper is taken, and each tray keeps its order", explored(() -> {
        EitherTray office = new EitherTray(2);
        for (String paper : List.of("0 first", "0 second", "1 first")) office.put(paper.charAt(0) - '0', paper);
        List<String> taken = List.of(
                office.takeAny(List.of(0, 1)), office.takeAny(List.of(0, 1)), office.takeAny(List.of(0, 1)));
        return equal(
                "Tray 0 holds \"0 first\" and \"0 second\", "
                        + "and tray 1 holds \"1 first\". The papers from three takes, sorted by tray",
                List.of("0 first", "0 second", "1 first"),
                taken.stream()
                        .sorted(Comparator.comparingInt(paper -> paper.charAt(0)))
                        .toList());
    }));
    test("clerks with different trays are each woken for their own", explored(() -> {
        EitherTray office = new EitherTray(3);
        Journal<String> taken = new Journal<>();
        go("Ada", () -> taken.add("Ada has " + office.takeAny(List.of(0, 1))));
        go("Ben", () -> taken.add("Ben has " + office.takeAny(List.of(1, 2))));
        for (int tray : List.of(2, 1)) {
            sleep(Duration.ofMinutes(1));
            office.put(tray, "paper " + tray);
        }
        sleep(Duration.ofMinutes(1));
        return equal(
                "with Ada at trays 0 and 1, Ben at 1 and 2, and papers for 2 and then 1, who got what",
                List.of("Ben has paper 2", "Ada has paper 1"),
                taken.entries());
    }));
    test("a full tray does not keep a clerk from another", once("two trays of 100 papers each", () -> {
        EitherTray office = new EitherTray(2);
        for (int i = 0; i < 200; i++) office.put(i % 2, "tray " + i % 2);
        Set<String> served = new TreeSet<>();
        for (int i = 0; i < 100; i++) served.add(office.takeAny(List.of(0, 1)));
        return equal(
                "the trays that 100 calls of takeAny([0, 1]) took from",
                List.of("tray 0", "tray 1"),
                List.copyOf(served));
    }));
    test(
            "neither the fullest tray nor the oldest paper always wins",
            once("a tray of 100 papers and one of 300", () -> {
                EitherTray office = new EitherTray(2);
                for (int i = 0; i < 100; i++) office.put(0, "tray 0");
                for (int i = 0; i < 300; i++) office.put(1, "tray 1");
                Set<String> served = new TreeSet<>();
                for (int i = 0; i < 100; i++) served.add(office.takeAny(List.of(0, 1)));
                return equal(
                        "the trays that 100 calls of takeAny([0, 1]) took from",
                        List.of("tray 0", "tray 1"),
                        List.copyOf(served));
            }));
    suite();
}
