import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

import csp.actor.*;
import minitest.explore.Journal;
import minitest.explore.Overlap;

static final class Nursery {
    final Journal<Long> starts = new Journal<>();
    final Journal<String> reused = new Journal<>();
    final Overlap alive = new Overlap();
    final Actor<Exit> keeper;
    String story;

    // Each child lives for 10 seconds. The first few then fail, and any other closes by itself.
    Nursery(int spares, int failures) {
        story = "spares = " + spares + " and children that live 10 s, of which "
                + (failures == 0 ? "none fails" : "the first " + failures + " fail")
                + (failures > 1 ? " (the second with an Error)" : "");
        Supplier<Behaviour<String>> behaviours = () -> new Behaviour<>() {
            private boolean used;

            @Override
            public void start(Actor<String> self) {
                if (used) reused.add("a behaviour");
                used = true;
                boolean fails = starts.size() < failures;
                starts.add(elapsed().toSeconds());
                alive.busyFor(Duration.ofSeconds(10));
                if (fails && starts.size() == 2) throw new LinkageError("a class is missing");
                if (fails) throw new IllegalStateException("the compiler crashed");
                self.close("finished");
            }

            @Override
            public void receive(Actor<String> self, String message) {}
        };
        keeper = Actor.spawn("keeper", new SpareLives(behaviours, spares));
    }

    boolean hasChildren(int count) {
        sleep(Duration.ofSeconds(10L * count + 1));
        List<Long> seconds = starts.entries();
        String given = "With " + story + ", ";
        for (int n = 0; n < Math.min(count, seconds.size()); n++) {
            equal(
                    given + "when child " + (n + 1) + " started",
                    Duration.ofSeconds(10L * n),
                    Duration.ofSeconds(seconds.get(n)));
        }
        return equal(
                        "A child that fails is replaced, up to spares times, and one that finishes is not.\n"
                                + given + "the number of children started",
                        count,
                        seconds.size())
                && that(reused.size() == 0, "A new child was given the old one's behaviour, with all its state.")
                && that(
                        keeper.isClosed(),
                        given + "the keeper should have closed when its last child ended, but it is still open.");
    }
}

void main() {
    test("when the child finishes, the keeper closes", explored(() -> new Nursery(2, 0).hasChildren(1)));
    test("a child that fails is replaced", explored(() -> new Nursery(5, 2).hasChildren(3)));
    test("the keeper gives up when its spares are used", explored(() -> new Nursery(2, 9).hasChildren(3)));
    test("with no spares there is one child", explored(() -> new Nursery(0, 9).hasChildren(1)));
    test("closing the keeper closes its child", explored(() -> {
        Nursery nursery = new Nursery(2, 9);
        sleep(Duration.ofSeconds(15));
        nursery.keeper.close("shutdown");
        nursery.story += ", and a keeper that is closed at 15 s";
        sleep(Duration.ofSeconds(1));
        return equal(
                        "The keeper was closed at 15 s, in the life of its second child. If the keeper is closed, its child must close too.\nChildren still alive a second later",
                        0,
                        nursery.alive.current())
                && nursery.hasChildren(2);
    }));
    test("every spare is used", once("150 spares", () -> new Nursery(150, 999).hasChildren(151)));
    suite();
}
