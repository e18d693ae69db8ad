import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.flow.*;
import minitest.explore.Overlap;

void main() {
    test("a quick search gives its result", explored(() -> gives("3@1 2@10 end@20", "found3@4 found2@12 end@20")));
    test("a newer query replaces a slow one", explored(() -> gives("9@1 2@3 end@20", "found2@5 end@20")));
    test("the last search is allowed to finish", explored(() -> gives("9@1 end@2", "found9@10 end@10")));
    test("a replaced search is cancelled", explored(() -> {
        Overlap searching = new Overlap();
        Source<String> results =
                LatestSearch.results(Timeline.of("50@1 2@3 end@99"), query -> search(searching, query));
        return equal(
                "searches under way when the result came",
                List.of(0),
                results.map(_ -> searching.current()).toList());
    }));
    test("so is one that the consumer walks away from", explored(() -> {
        Overlap searching = new Overlap();
        Source<String> results =
                LatestSearch.results(Timeline.of("50@1 end@99"), query -> search(searching, query));
        results.takeUntil(Source.later(Duration.ofSeconds(5), "stop")).toList();
        sleep(Duration.ofSeconds(1));
        return equal("the time", Duration.ofSeconds(6), elapsed())
                && equal("searches under way", 0, searching.current());
    }));
    test("it stops its source, and can be consumed again", explored(() -> Timeline.keepsPromises(this::operator)));
    test("a failure of the source reaches the consumer", explored(() -> Timeline.passesOnFailure(this::operator)));
    test(
            "the same query again is searched again",
            explored(() -> gives("2@1 2@5 end@9", "found2@3 found2@7 end@9")));
    test(
            "a failure of a search reaches the consumer",
            explored(() -> Timeline.failsWith(NumberFormatException.class, operator(Timeline.of("oops@1 end@9")))));
    suite();
}

boolean gives(String input, String expected) {
    return Timeline.turns(input, this::operator, expected);
}

// A query is the number of seconds that its search takes.
String search(Overlap searching, String query) {
    searching.busyFor(Duration.ofSeconds(Long.parseLong(query)));
    return "found" + query;
}

Source<?> operator(Source<String> queries) {
    return LatestSearch.results(queries, query -> search(new Overlap(), query));
}
