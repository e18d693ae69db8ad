import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.actor.*;
import minitest.explore.Journal;
import minitest.explore.Overlap;

static final class Client {
    final Journal<Long> starts = new Journal<>();
    final Journal<String> reused = new Journal<>();
    final Overlap alive = new Overlap();
    final Actor<Exit> keeper;

    // Each child fails after so many seconds. The one after them closes by itself, 5 seconds in.
    Client(Integer... lives) {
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

    boolean startedAt(Long... seconds) {
        sleep(Duration.ofHours(1));
        return equal("the seconds at which children started", List.of(seconds), starts.entries())
                && that(reused.size() == 0, "a new child was given the old one's behaviour, with all its state")
                && that(keeper.isClosed(), "the keeper is still open");
    }
}

void main() {
    test("a child that finishes is not replaced", explored(() -> new Client().startedAt(0L)));
    test("the waits double", explored(() -> new Client(0, 0, 0, 10).startedAt(0L, 1L, 3L, 7L, 25L)));
    test(
            "and go on doubling",
            explored(() -> new Client(0, 0, 0, 0, 0, 0, 0).startedAt(0L, 1L, 3L, 7L, 15L, 31L, 63L, 127L)));
    test(
            "a healthy minute starts them again",
            explored(() -> new Client(0, 59, 60, 0).startedAt(0L, 1L, 62L, 123L, 125L)));
    test("closing the keeper closes its child", explored(() -> {
        Client client = new Client(500);
        sleep(Duration.ofSeconds(5));
        client.keeper.close("shutdown");
        sleep(Duration.ofSeconds(1));
        return equal("children alive", 0, client.alive.current()) && client.startedAt(0L);
    }));
    test("or calls off the restart", explored(() -> {
        Client client = new Client(0, 0, 0);
        sleep(Duration.ofSeconds(5));
        client.keeper.close("shutdown");
        return client.startedAt(0L, 1L, 3L);
    }));
    suite();
}
