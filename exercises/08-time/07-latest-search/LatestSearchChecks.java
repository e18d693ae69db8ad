import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.flow.*;
import minitest.explore.Overlap;

static final String SETTINGS = "With a search that takes as many seconds as its query says";

void main() {
    test("a quick search gives its result", explored(() -> gives("3@1 2@10 end@20", "found3@4 found2@12 end@20")));
    test("a newer query replaces a slow one", explored(() -> gives("9@1 2@3 end@20", "found2@5 end@20")));
    test("the last search is allowed to finish", explored(() -> gives("9@1 end@2", "found9@10 end@10")));
    test("a replaced search is cancelled", explored(() -> {
        Overlap searching = new Overlap();
        Source<String> results =
                LatestSearch.results(Timeline.of("50@1 2@3 end@99"), query -> search(searching, query));
        return equal(
                "A search of 50 s began at 1 s, and a newer query replaced it at 3 s. "
                        + "For each result, the number of searches still running when it came",
                List.of(0),
                results.map(_ -> searching.current()).toList());
    }));
    test("a search that the consumer walks away from is cancelled", explored(() -> {
        Overlap searching = new Overlap();
        Source<String> results =
                LatestSearch.results(Timeline.of("50@1 end@99"), query -> search(searching, query));
        results.takeUntil(Source.later(Duration.ofSeconds(5), "stop")).toList();
        sleep(Duration.ofSeconds(1));
        String story = "A search of 50 s began at 1 s, and the consumer stopped at 5 s. ";
        return equal(
                        story + "When the consumer's call returned",
                        Duration.ofSeconds(5),
                        elapsed().minusSeconds(1))
                && equal(story + "The number of searches still running a second later", 0, searching.current());
    }));
    test(
            "a consumer that has finished leaves the source stopped",
            explored(() -> Timeline.stopsItsSource(this::operator)));
    test(
            "each consumer starts afresh",
            explored(() -> Timeline.startsAfresh(SETTINGS, "2@1 3@5 end@6", this::operator)));
    test(
            "a failure reaches the consumer, and leaves nothing for the next",
            explored(() -> Timeline.passesOnFailure(this::operator)));
    test(
            "the same query again is searched again",
            explored(() -> gives("2@1 2@5 end@9", "found2@3 found2@7 end@9")));
    test(
            "a failure of a search reaches the consumer",
            explored(() -> Timeline.failsWith(
                    "The search for the query \"oops\" threw",
                    NumberFormatException.class,
                    operator(Timeline.of("oops@1 end@9")))));
    test(
            "a query that comes just as a result is ready is not lost",
            explored(() -> Timeline.turnsIntoOneOf(
                    SETTINGS, "2@1 4@3 end@9", this::operator, "found2@3 found4@7 end@9", "found4@7 end@9")));
    test("of any queries, just those that are left alone for long enough are answered", scheduled(given -> {
        // The gaps are even and the searches are odd, so no query comes just as a result is ready.
        List<Timeline.Event> queries = given.any(
                "queries, each the seconds that its search takes",
                Timeline.streams(oneOf("1", "3", "7"), ints(0, 5).map(n -> 2 * n)));
        List<Timeline.Event> expected = new ArrayList<>();
        int ready = 0;
        for (int i = 0; i < queries.size() - 1; i++) {
            ready = queries.get(i).second()
                    + Integer.parseInt(queries.get(i).value());
            if (ready < queries.get(i + 1).second() || i == queries.size() - 2) {
                expected.add(new Timeline.Event("found" + queries.get(i).value(), ready));
            }
        }
        expected.add(
                new Timeline.Event("end", Math.max(ready, queries.getLast().second())));
        return Timeline.turns(SETTINGS, queries, this::operator, expected);
    }));
    test(
            "every replaced search is cancelled, however many there are",
            once("1,500 queries a second apart, whose searches take a minute", () -> {
                Overlap searching = new Overlap();
                Source<String> queries = Source.spaced(Duration.ofSeconds(1), Collections.nCopies(1_500, "60"));
                List<String> results = LatestSearch.results(queries, query -> search(searching, query))
                        .toList();
                return equal("the results", List.of("found60"), results)
                        && that(
                                searching.peak() <= 2,
                                searching.peak() + " searches were running at once. "
                                        + "A search should be cancelled when a newer query comes.");
            }));
    suite();
}

boolean gives(String input, String expected) {
    return Timeline.turns(SETTINGS, input, this::operator, expected);
}

// A query is the number of seconds that its search takes.
String search(Overlap searching, String query) {
    searching.busyFor(Duration.ofSeconds(Long.parseLong(query)));
    return "found" + query;
}

Source<?> operator(Source<String> queries) {
    return LatestSearch.results(queries, query -> search(new Overlap(), query));
}
