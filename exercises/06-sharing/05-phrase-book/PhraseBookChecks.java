import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import minitest.explore.Journal;
import minitest.explore.Overlap;

void main() {
    test("the book is not loaded until it is needed", explored(() -> {
        Journal<String> loads = new Journal<>();
        PhraseBook book = book(loads);
        sleep(Duration.ofHours(1));
        return equal("loads before the first phrase", 0, loads.size())
                && equal("the translation of tea", "TEA", book.translate("tea"));
    }));
    test("travellers who come together share one load", explored(() -> {
        Journal<String> loads = new Journal<>();
        askTogether(book(loads));
        return equal("times that the book was loaded for three travellers", 1, loads.size());
    }));
    test("look-ups do not wait for each other", explored(() -> {
        PhraseBook book = book(new Journal<>());
        book.translate("tea");
        askTogether(book);
        return equal(
                "the time for three 1-minute look-ups, begun together in a loaded book",
                Duration.ofMinutes(1),
                elapsed().minusMinutes(11));
    }));
    test("those who wait for the load all go on as soon as it ends", explored(() -> {
        askTogether(book(new Journal<>()));
        return equal(
                "the time for a 10-minute load and three 1-minute look-ups", Duration.ofMinutes(11), elapsed());
    }));
    test("each phrase book has a load of its own", explored(() -> {
        Journal<String> loads = new Journal<>();
        return equal("tea, in the first book", "TEA", book(loads).translate("tea"))
                && equal("taxi, in the second book", "TAXI", book(loads).translate("taxi"))
                && equal(
                        "Two PhraseBooks were made, and each translated a word. Each must load for itself.\nThe number of loads",
                        2,
                        loads.size());
    }));
    test("travellers who come during the load or after it wait no longer than they must", scheduled(given -> {
        List<Integer> arrivals = given.any("minutes of arrival", lists(ints(0, 30), 1, 6));
        int loadedAt = Collections.min(arrivals) + 10;
        Journal<String> loads = new Journal<>();
        PhraseBook book = book(loads);
        run(() -> arrivals.forEach(minute -> go("traveller at " + minute + " min", () -> {
            sleep(Duration.ofMinutes(minute));
            translates(book, "tea");
            equal(
                    "with a 10-minute load and a 1-minute look-up, when a traveller from minute " + minute
                            + " had it",
                    Duration.ofMinutes(Math.max(minute, loadedAt) + 1),
                    elapsed());
        })));
        return equal("times that the book was loaded", 1, loads.size());
    }));
    test(
            "any number of look-ups go on together",
            once("1,500 travellers a second apart, and look-ups of an hour", () -> {
                Overlap looking = new Overlap();
                PhraseBook book = new PhraseBook(() -> phrase -> {
                    looking.busyFor(Duration.ofHours(1));
                    return phrase;
                });
                run(() -> IntStream.range(0, 1_500).forEach(_ -> {
                    sleep(Duration.ofSeconds(1));
                    go("traveller", () -> book.translate("tea"));
                }));
                return equal("the most look-ups at once", 1_500, looking.peak());
            }));
    suite();
}

void askTogether(PhraseBook book) {
    run(() -> {
        go("Ada", () -> translates(book, "tea"));
        go("Ben", () -> translates(book, "taxi"));
        go("Cy", () -> translates(book, "help"));
    });
}

void translates(PhraseBook book, String phrase) {
    equal("the translation of " + phrase, phrase.toUpperCase(Locale.ROOT), book.translate(phrase));
}

PhraseBook book(Journal<String> loads) {
    return new PhraseBook(() -> {
        loads.add("load");
        sleep(Duration.ofMinutes(10));
        return phrase -> {
            sleep(Duration.ofMinutes(1));
            return phrase.toUpperCase(Locale.ROOT);
        };
    });
}
