import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;

void main() {
    test("a leaflet is corrected", explored(() -> corrects(3, 1)));
    test("a book is corrected", explored(() -> corrects(9, 1)));
    test("a proofreader may read ahead", explored(() -> corrects(4, 2)));
    test(
            "a proofreader may read thousands of pages ahead",
            once("5,000 pages, read 2,500 at a time", () -> corrects(5_000, 2_500)));
    test(
            "any manuscripts are corrected, one after another",
            scheduled(given -> corrects(
                    given.any("manuscripts", lists(lists(oneOf("recto", "verso", "index"), 0, 8), 1, 3)),
                    1,
                    given.any("room in each channel", ints(0, 2)))));
    suite();
}

boolean corrects(int length, int atATime) {
    return corrects(
            List.of(IntStream.rangeClosed(1, length).mapToObj(n -> "p" + n).toList()), atATime, 1);
}

boolean corrects(List<List<String>> manuscripts, int atATime, int room) {
    Chan<String> pages = Chan.buffered("pages", room);
    Chan<String> proofs = Chan.buffered("proofs", room);
    go("proofreader", () -> {
        List<String> desk = new ArrayList<>();
        for (String page : pages) {
            desk.add(page);
            if (desk.size() == atATime) {
                while (!desk.isEmpty()) proofs.send(desk.removeFirst() + " ok");
            }
        }
    });
    for (List<String> manuscript : manuscripts) {
        equal(
                "what correct returned for a manuscript of " + manuscript.size() + " pages",
                manuscript.stream().map(page -> page + " ok").toList(),
                Proofreader.correct(manuscript, pages, proofs));
    }
    sleep(Duration.ofHours(1));
    try {
        pages.close();
        return true;
    } catch (ClosedChanException closedAlready) {
        return that(false, "Your code closed pages, but the proofreader needs that channel for other customers.");
    }
}
