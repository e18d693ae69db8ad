import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import minitest.explore.Journal;
import minitest.explore.Overlap;

void main() {
    test(
            "the pages come back in the book's order",
            explored(() -> equal(
                    "With 2 translators who put a page in capitals, at an hour a letter, translateAll of the pages \"longest\", \"hi\", \"hi\", \"mid\"",
                    List.of("LONGEST", "HI", "HI", "MID"),
                    translate(2, new Overlap(), "longest", "hi", "hi", "mid"))));
    test("three translators have three pages in hand", explored(() -> {
        Overlap inHand = new Overlap();
        translate(3, inHand, "a", "b", "c", "d", "e");
        return equal("with 3 translators and 5 pages, the most pages in hand at once", 3, inHand.peak());
    }));
    test(
            "pages are begun in order, and nobody is idle while one waits",
            explored(() -> keepsBusy(
                    "Two translators have pages of 4, 1, 1, 1 and 1 hours.\n",
                    2,
                    List.of("long", "a", "b", "c", "d"))));
    test(
            "there may be more translators than pages",
            explored(() -> equal("a book of one page", List.of("A"), translate(3, new Overlap(), "a"))
                    && equal("a book of no pages", List.of(), translate(2, new Overlap()))));
    test(
            "in any book, each page is begun in its turn, as soon as somebody is free",
            scheduled(given -> keepsBusy(
                    "",
                    given.any("translators", ints(1, 4)),
                    given.any("pages, at an hour a letter", lists(texts("ab", 1, 4), 0, 9)))));
    test("a very long book is translated", once("2,500 pages and 3 translators", () -> {
        List<String> pages =
                IntStream.range(0, 2_500).mapToObj(n -> "p" + n).toList();
        return equal("the book", inCapitals(pages), translate(3, new Overlap(), pages.toArray(String[]::new)));
    }));
    test(
            "a very large bureau is kept busy",
            once("150 pages and 150 translators", () -> keepsBusy("", 150, Collections.nCopies(150, "a"))));
    suite();
}

// A page takes an hour for each letter.
List<String> translate(int translators, Overlap inHand, String... pages) {
    Journal<String> begun = new Journal<>();
    List<String> book = Translators.translateAll(List.of(pages), translators, page -> {
        begun.add(page);
        inHand.busyFor(Duration.ofHours(page.length()));
        return page.toUpperCase(Locale.ROOT);
    });
    equal(
            "Each page must be translated once. With " + translators + " translators and " + pages.length
                    + " pages, the calls of translate by the time that translateAll returned",
            pages.length,
            begun.size());
    return book;
}

record Start(String page, Duration time) {}

boolean keepsBusy(String story, int translators, List<String> pages) {
    Journal<Start> begun = new Journal<>();
    List<String> book = Translators.translateAll(pages, translators, page -> {
        begun.add(new Start(page, elapsed()));
        sleep(Duration.ofHours(page.length()));
        return page.toUpperCase(Locale.ROOT);
    });
    equal(story + "The book that translateAll returned", inCapitals(pages), book);
    equal(story + "Each page must be translated once. The calls of translate", pages.size(), begun.size());
    List<Duration> times = timesOf(pages, begun.entries());
    for (int i = 1; i < pages.size(); i++) {
        if (times.get(i).compareTo(times.get(i - 1)) < 0)
            throw new AssertionError(story
                    + "Page %d was begun at %d h, but page %d not until %d h. Pages must be begun in the book's order."
                            .formatted(
                                    i + 1,
                                    times.get(i).toHours(),
                                    i,
                                    times.get(i - 1).toHours()));
    }
    Queue<Duration> freeAt = new PriorityQueue<>(Collections.nCopies(translators, Duration.ZERO));
    for (int i = 0; i < pages.size(); i++) {
        Duration due = freeAt.remove();
        equal(
                story + "When page " + (i + 1) + " was begun, which is due as soon as somebody is free",
                due,
                times.get(i));
        freeAt.add(due.plusHours(pages.get(i).length()));
    }
    return equal("when translateAll returned", Collections.max(freeAt), elapsed());
}

// Of two pages with the same text, the first in the book is taken to be the first that was begun.
List<Duration> timesOf(List<String> pages, List<Start> starts) {
    List<Duration> times = new ArrayList<>();
    for (String page : pages) {
        int first = starts.stream().map(Start::page).toList().indexOf(page);
        that(first >= 0, "translate was not called for the page \"" + page + "\".");
        times.add(starts.remove(first).time());
    }
    return times;
}

List<String> inCapitals(List<String> pages) {
    return pages.stream().map(page -> page.toUpperCase(Locale.ROOT)).toList();
}
