import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.Durations;
import minitest.Scenario;
import minitest.explore.Journal;

void main() {
    test("a quick handler's answer is passed on", explored(() -> {
        Server server = new Server(1);
        return server.answers("/quick", 200, "hello")
                && server.answers("/broken", 500, "no database")
                && server.answers("/quick", 200, "hello")
                && server.answers("/lost", 404, "no such page")
                && server.counted(Map.of(200, 2, 404, 1, 500, 1));
    }));
    test("a slow handler gets a 504 at the limit, finishes its work and ends", explored(() -> {
        Server server = new Server(1);
        server.answers("/slow", 504, "out of time");
        equal(
                "with a limit of 1 min and a handler that takes 1 h, when serve gave its 504",
                Duration.ofMinutes(1),
                elapsed());
        sleep(Duration.ofDays(1));
        return equal(
                server.calls + "The handler should run to its end all the same. "
                        + "A day later, the number of times that it had",
                1,
                server.written.size());
    }));
    test("a slow handler keeps its place until it has finished", explored(() -> {
        Server server = new Server(1);
        server.answers("/slow", 504, "out of time");
        server.answers("/quick", 429, "too many requests");
        sleep(Duration.ofHours(1));
        return server.answers("/quick", 200, "hello");
    }));
    test("each request gets its own answer, and is counted", explored(() -> {
        Server server = new Server(2);
        server.answers("/slow", 504, "out of time");
        sleep(Duration.ofHours(1));
        run(() -> {
            go("Ada", () -> server.answers("/quick", 200, "hello"));
            go("Ben", () -> server.answers("/broken", 500, "no database"));
            equal(
                    server.calls + "The count for 504 in tally()",
                    1,
                    server.requests.tally().get(504));
        });
        return server.counted(Map.of(200, 1, 500, 1, 504, 1));
    }));
    test("a late answer does not go to the next request for that path", explored(() -> {
        Server server = new Server(1);
        server.answers("/slow", 504, "out of time");
        sleep(Duration.ofHours(1));
        return server.answers("/slow", 504, "out of time");
    }));
    suite();
}

// A server that notes its calls, for a failure to show.
static final class Server {
    final Scenario calls = new Scenario();
    final Journal<String> written = new Journal<>();
    final AbandonedRequest requests;

    Server(int most) {
        Supplier<String> slow = () -> {
            sleep(Duration.ofHours(1));
            written.add("order");
            return "saved";
        };
        Supplier<String> broken = () -> {
            throw new IllegalStateException("no database");
        };
        requests = new AbandonedRequest(
                Map.of("/quick", () -> "hello", "/slow", slow, "/broken", broken), most, Duration.ofMinutes(1));
        calls.did("a server starts with most = " + most + " and a limit of 1 min");
        calls.did("its handler for /slow takes 1 h, and that for /broken throws");
    }

    boolean answers(String path, int status, String body) {
        return calls.expect(
                "at " + Durations.show(elapsed()) + ", serve(\"" + path + "\")",
                new AbandonedRequest.Response(status, body),
                requests.serve(path));
    }

    boolean counted(Map<Integer, Integer> expected) {
        return calls.expect("tally()", new TreeMap<>(expected), requests.tally());
    }
}
