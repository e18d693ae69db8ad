import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

void main() {
    test("an interrupt during a rest sends the porter home at once", explored(() -> {
        FutureTask<Shift> shift = new FutureTask<>(() -> shift(() -> {}));
        Thread porter = Thread.ofVirtual().name("porter").start(shift);
        sleep(Duration.ofMinutes(25));
        porter.interrupt();
        String given = "With rests of 10 min and an interrupt at 25 min, ";
        return that(
                        porter.join(Duration.ofHours(1)),
                        given + "patrol should return at once. An hour later it had not.")
                && shift.get().was(given, 3, 25);
    }));
    test(
            "an interrupt during a round lets him finish it, and no more",
            explored(() -> shift(Thread.currentThread()::interrupt)
                    .was("With an interrupt during the first round, ", 1, 0)));
    test("a porter who is interrupted already does no round", explored(() -> {
        Thread.currentThread().interrupt();
        return shift(() -> {}).was("With an interrupt before patrol is called, ", 0, 0);
    }));
    test("a porter who takes no rests can still be sent home", explored(() -> {
        Thread porter = Thread.currentThread();
        String given = "With a pause of zero and an interrupt during the first round, ";
        Runnable round = () -> {
            that(!porter.isInterrupted(), given + "another round began.");
            porter.interrupt();
        };
        return equal(given + "the number that patrol returned", 1, NightPorter.patrol(round, Duration.ZERO))
                && that(Thread.interrupted(), given + STATUS_CLEARED);
    }));
    suite();
}

static final String STATUS_CLEARED =
        "patrol should return with the thread's interrupt status set, but it was cleared.";

record Shift(int begun, int returned, Duration end, boolean interrupted) {
    boolean was(String given, int rounds, int minutes) {
        return equal(given + "the number of rounds begun", rounds, begun)
                && equal(given + "the number of rounds that patrol returned", rounds, returned)
                && equal(given + "when patrol returned", Duration.ofMinutes(minutes), end)
                && that(interrupted, given + STATUS_CLEARED);
    }
}

Shift shift(Runnable round) {
    Journal<Duration> begun = new Journal<>();
    int rounds = NightPorter.patrol(
            () -> {
                begun.add(elapsed());
                round.run();
            },
            Duration.ofMinutes(10));
    return new Shift(begun.size(), rounds, elapsed().truncatedTo(ChronoUnit.MINUTES), Thread.interrupted());
}
