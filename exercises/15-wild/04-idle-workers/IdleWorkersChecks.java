import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

void main() {
    test("teams are judged side by side", explored(() -> {
        IdleWorkers quota = quota(2);
        for (String team : List.of("red", "blue", "green")) quota.submit(team);
        return equal(
                        "With limits of 5 for red, 4 for blue and none for green, "
                                + "and teams that use 5 each, the verdicts",
                        List.of("blue is over 4", "green is over 0", "red is within 5"),
                        quota.finish())
                && equal(
                        "the time for three teams of an hour each, with two workers",
                        Duration.ofHours(2),
                        elapsed());
    }));
    test("a reload does not wait for idle workers", explored(() -> {
        IdleWorkers quota = quota(2);
        sleep(Duration.ofMinutes(1));
        quota.reload(Map.of("red", 1));
        equal(
                "Both workers are idle, and reload is called at 1 min. When it returned",
                Duration.ofMinutes(1),
                elapsed());
        quota.submit("red");
        return equal(
                "Red uses 5. It was submitted after a reload had lowered its limit from 5 to 1. The verdicts",
                List.of("red is over 1"),
                quota.finish());
    }));
    test("a reload waits for a team that is being measured", explored(() -> {
        IdleWorkers quota = quota(2);
        quota.submit("red");
        sleep(Duration.ofMinutes(1));
        quota.reload(Map.of("red", 1));
        equal(
                "A worker measures red from the start until 1 h, and reload is called at 1 min. When reload returned",
                Duration.ofHours(1),
                elapsed());
        quota.submit("red");
        return equal(
                "Red uses 5. It was submitted once before a reload "
                        + "lowered its limit from 5 to 1, and once after. The verdicts",
                List.of("red is over 1", "red is within 5"),
                quota.finish());
    }));
    test("a long queue of teams is taken in and loses none", once("150 teams for one worker", () -> {
        IdleWorkers quota = quota(1);
        for (int i = 0; i < 100; i++) quota.submit("red");
        that(elapsed().toHours() == 0, "submit waited, with fewer than 100 teams queued");
        for (int i = 0; i < 50; i++) quota.submit("red");
        return equal("the number of verdicts", 150, quota.finish().size());
    }));
    suite();
}

IdleWorkers quota(int workers) {
    IdleWorkers quota = new IdleWorkers(Map.of("red", 5, "blue", 4), _ -> {
        sleep(Duration.ofHours(1));
        return 5;
    });
    quota.start(workers);
    return quota;
}
