import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.ReceiveChan;

void main() {
    test("watchers get their own container's readings, and miss those that they are too slow for", explored(() -> {
        StatsFeed stats = new StatsFeed();
        ReceiveChan<Integer> ada = stats.watch("web");
        ReceiveChan<Integer> ben = stats.watch("web");
        stats.publish("db", 1);
        stats.publish("web", 2);
        stats.publish("web", 3);
        stats.remove("web");
        stats.publish("web", 4);
        String story = "Ada and Ben watch web, and take nothing yet. Then db publishes 1, "
                + "web publishes 2 and 3, web is removed, and web publishes 4.";
        return gets(story, "Ada", ada, 2) && gets(story, "Ben", ben, 2);
    }));
    test("unwatch ends one channel, and leaves the others", explored(() -> {
        StatsFeed stats = new StatsFeed();
        ReceiveChan<Integer> ada = stats.watch("web");
        ReceiveChan<Integer> ben = stats.watch("web");
        stats.unwatch("web", ada);
        stats.publish("web", 1);
        stats.unwatch("web", ben);
        String story = "Ada and Ben watch web. Then Ada unwatches, web publishes 1, and Ben unwatches.";
        return gets(story, "Ada", ada) && gets(story, "Ben", ben, 1);
    }));
    test("a watcher may leave just as its container is removed", explored(() -> {
        StatsFeed stats = new StatsFeed();
        ReceiveChan<Integer> ada = stats.watch("web");
        run(() -> {
            go("Ada", () -> stats.unwatch("web", ada));
            go("remover", () -> stats.remove("web"));
        });
        return gets("Ada watches web, and unwatches just as it is removed.", "Ada", ada);
    }));
    test("a watcher may leave after a new container has taken the name", explored(() -> {
        StatsFeed stats = new StatsFeed();
        ReceiveChan<Integer> ada = stats.watch("web");
        stats.remove("web");
        ReceiveChan<Integer> ben = stats.watch("web");
        stats.unwatch("web", ada);
        stats.publish("web", 1);
        stats.remove("web");
        return gets(
                "Ada watches web, which is removed. Ben watches a new web, "
                        + "and Ada unwatches. Then web publishes 1, and is removed.",
                "Ben",
                ben,
                1);
    }));
    test("readings may come while watchers come and go", explored(() -> {
        StatsFeed stats = new StatsFeed();
        ReceiveChan<Integer> ada = stats.watch("web");
        run(() -> {
            go("Ada", () -> stats.unwatch("web", ada));
            go("Ben", () -> stats.watch("web"));
            go("meter", () -> stats.publish("web", 1));
            go("remover", () -> stats.remove("web"));
        });
        ada.tryReceive();
        return gets(
                "Ada watches web. Her unwatch, a watch, a publish and a remove come at once, "
                        + "and then any reading is taken from her channel.",
                "Ada",
                ada);
    }));
    test("a watcher may come just as the last one leaves", explored(() -> {
        StatsFeed stats = new StatsFeed();
        ReceiveChan<Integer> ada = stats.watch("web");
        go("Ada", () -> stats.unwatch("web", ada));
        ReceiveChan<Integer> ben = stats.watch("web");
        sleep(Duration.ofMinutes(1));
        stats.publish("web", 1);
        return equal(
                "Ben watches web just as Ada, its only watcher, unwatches. "
                        + "A minute later web publishes 1. The reading in Ben's channel",
                Optional.of(1),
                ben.tryReceive());
    }));
    suite();
}

boolean gets(String story, String who, ReceiveChan<Integer> readings, Integer... expected) {
    List<Integer> received = new ArrayList<>();
    loop(stop -> select(
            onReceive(readings, received::add),
            onClosed(readings, stop),
            onTimeout(
                    Duration.ofDays(1),
                    () -> that(
                            false,
                            story + " " + who
                                    + "'s channel should then be closed, but a day later it was still open."))));
    return equal(story + " The readings that " + who + " got", List.of(expected), received);
}
