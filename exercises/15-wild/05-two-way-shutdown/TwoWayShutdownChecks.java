import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

void main() {
    test("a client ends once, when it is shut down and not before", explored(() -> {
        Journal<String> ends = new Journal<>();
        TwoWayShutdown client = new TwoWayShutdown(() -> ends.add("end"));
        connect(client).close();
        equal(
                "after a link was made and closed, with no shutdown yet, the number of times that onEnd had run",
                0,
                ends.size());
        TwoWayShutdown.Link link = connect(client);
        that(link.isOpen(), "a new link is not open");
        equal("the open links, of two with one closed", 1, client.openLinks());
        client.shutdown();
        client.shutdown();
        return isOver(client, ends, List.of(link));
    }));
    test("onEnd runs only when the last link is closed", explored(() -> {
        List<TwoWayShutdown.Link> links = new ArrayList<>();
        Journal<Boolean> sawOpen = new Journal<>();
        TwoWayShutdown client =
                new TwoWayShutdown(() -> sawOpen.add(links.stream().anyMatch(TwoWayShutdown.Link::isOpen)));
        for (int i = 0; i < 2; i++) links.add(connect(client));
        client.shutdown();
        return equal(
                        "after a shutdown with two links open, the number of times that onEnd had run",
                        1,
                        sawOpen.size())
                && that(
                        !sawOpen.entries().getFirst(),
                        "A shutdown with two links open ran onEnd while one of them was still open.");
    }));
    test("the server may close a link while the client shuts down", explored(() -> {
        Journal<String> ends = new Journal<>();
        TwoWayShutdown client = new TwoWayShutdown(() -> ends.add("end"));
        TwoWayShutdown.Link link = connect(client);
        go("server", link::close);
        client.shutdown();
        return isOver(client, ends, List.of(link));
    }));
    test("a link made during a shutdown is refused or closed", explored(() -> {
        Journal<String> ends = new Journal<>();
        Journal<TwoWayShutdown.Link> made = new Journal<>();
        TwoWayShutdown client = new TwoWayShutdown(() -> ends.add("end"));
        run(() -> {
            go(
                    "caller",
                    () -> client.connect().ifPresent(link -> {
                        made.add(link);
                        // Any answers will do, but asking must be safe.
                        var _ = link.isOpen();
                        var _ = client.openLinks();
                    }));
            client.shutdown();
        });
        return isOver(client, ends, made.entries());
    }));
    test("two may shut the client down at once", explored(() -> {
        Journal<String> ends = new Journal<>();
        TwoWayShutdown client = new TwoWayShutdown(() -> ends.add("end"));
        TwoWayShutdown.Link link = connect(client);
        go("other caller", () -> {
            client.shutdown();
            isOver(client, ends, List.of(link));
        });
        client.shutdown();
        return isOver(client, ends, List.of(link));
    }));
    suite();
}

boolean isOver(TwoWayShutdown client, Journal<String> ends, List<TwoWayShutdown.Link> links) {
    return equal("when shutdown had returned, the number of times that onEnd had run", 1, ends.size())
            && that(links.stream().noneMatch(TwoWayShutdown.Link::isOpen), "a link is open after the shutdown")
            && equal("openLinks after the shutdown", 0, client.openLinks())
            && that(client.connect().isEmpty(), "connect made a link after the shutdown");
}

TwoWayShutdown.Link connect(TwoWayShutdown client) {
    return client.connect()
            .orElseThrow(
                    () -> new AssertionError("connect gave no link, though the client had not been shut down."));
}
