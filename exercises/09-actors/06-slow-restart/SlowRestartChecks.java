import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.actor.*;
import minitest.explore.Journal;
import minitest.explore.Overlap;

static final class Client {
    final Journal<Long> starts = new Journal<>();
    final Journal<String> reused = new Journal<>();
    final Overlap alive = new Overlap();
    final Actor<Exit> keeper;
    final List<Integer> failAfter;
    String shutdown = "";

    // Each child fails after so many seconds. The one after them closes by itself, 5 seconds in.
    Client(Integer... lives) {
        failAfter = List.of(lives);
        keeper = Actor.spawn("keeper", new SlowRestart(() -> new Behaviour<>() {
            private boolean used;

            @Override
            public void start(Actor<String> self) {
                if (used) reused.add("a behaviour");
                used = true;
                int number = starts.size();
                starts.add(elapsed().toSeconds());
                alive.busyFor(Duration.ofSeconds(number < lives.length ? lives[number] : 5));
                if (number < lives.length && number % 2 == 1) throw new LinkageError("the driver is missing");
                if (number < lives.length) throw new IllegalStateException("the database is down");
                self.close("finished");
            }

            @Override
            public void receive(Actor<String> self, String message) {}
        }));
    }

    void closeKeeperAfter(int seconds) {
        sleep(Duration.ofSeconds(seconds));
        keeper.close("shutdown");
        shutdown = "The keeper is closed at " + seconds + " s. ";
    }

    boolean startedAt(Long... seconds) {
        sleep(Duration.ofDays(100));
        List<Long> actual = starts.entries();
        String given = (failAfter.isEmpty()
                        ? "The first child finishes without failing. "
                        : "The children fail after living " + failAfter + " s, and the next one finishes. ")
                + shutdown + "Children should start at " + List.of(seconds) + " s. Yours started at " + actual
                + " s.\n";
        for (int n = 0; n < Math.min(seconds.length, actual.size()); n++) {
            equal(
                    given + "When child " + (n + 1) + " started",
                    Duration.ofSeconds(seconds[n]),
                    Duration.ofSeconds(actual.get(n)));
        }
        return equal(given + "The number of children started", seconds.length, actual.size())
                && that(reused.size() == 0, "a new child was given the old one's behaviour, with all its state")
                && that(
                        keeper.isClosed(),
                        "the keeper is still open, though its last child closed without failing");
    }
}

void main() {
    test("a child that finishes is not replaced", explored(() -> new Client().startedAt(0L)));
    test("the waits double", explored(() -> new Client(0, 0, 0, 10).startedAt(0L, 1L, 3L, 7L, 25L)));
    test(
            "the waits go on doubling past a minute",
            explored(() -> new Client(0, 0, 0, 0, 0, 0, 0).startedAt(0L, 1L, 3L, 7L, 15L, 31L, 63L, 127L)));
    test(
            "a healthy minute starts the waits again from one second",
            explored(() -> new Client(0, 59, 60, 0).startedAt(0L, 1L, 62L, 123L, 125L)));
    test("closing the keeper closes its child", explored(() -> {
        Client client = new Client(500);
        client.closeKeeperAfter(5);
        sleep(Duration.ofSeconds(1));
        return equal("children alive a second after the keeper was closed", 0, client.alive.current())
                && client.startedAt(0L);
    }));
    test("closing the keeper during a wait calls off the restart", explored(() -> {
        Client client = new Client(0, 0, 0);
        client.closeKeeperAfter(5);
        return client.startedAt(0L, 1L, 3L);
    }));
    test(
            "a long wait is not a healthy life, and the waits have no ceiling",
            once("20 children that fail at once", () -> backsOff(Collections.nCopies(20, 0))));
    test(
            "each wait follows from the lives before it",
            scheduled(
                    20,
                    given -> backsOff(
                            given.any("lives in seconds", lists(oneOf(0, 1, 30, 59, 60, 61, 3_600), 0, 10)))));
    suite();
}

boolean backsOff(List<Integer> lives) {
    List<Long> starts = new ArrayList<>(List.of(0L));
    int doublings = 0;
    for (int life : lives) {
        if (life >= 60) doublings = 0;
        starts.add(starts.getLast() + life + (1L << doublings++));
    }
    return new Client(lives.toArray(Integer[]::new)).startedAt(starts.toArray(Long[]::new));
}
