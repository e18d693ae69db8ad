import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import minitest.Durations;
import minitest.Scenario;
import minitest.explore.Journal;

void main() {
    test("messages within the quota go at once", explored(() -> goAt(List.of(0L, 0L, 0L), 3, 0, 0, 0)));
    test(
            "each message waits until an earlier one is old enough",
            explored(() -> goAt(List.of(0L, 4L, 10L, 14L), 2, 0, 4, 5, 6)));
    test(
            "a crowd goes out a window at a time",
            explored(() -> goAt(List.of(0L, 0L, 10L, 10L, 20L), 2, 0, 0, 0, 0, 0)));
    test(
            "a quiet spell earns no extra messages",
            explored(() -> goAt(List.of(0L, 58L, 59L, 68L), 2, 0, 58, 59, 61)));
    test(
            "a quiet spell does not let a later crowd through",
            explored(() -> goAt(List.of(0L, 50L, 60L), 1, 0, 50, 50)));
    test("a window can be less than a second", explored(() -> {
        TextQuota quota = new TextQuota(1, Duration.ofMillis(500));
        quota.awaitTurn();
        quota.awaitTurn();
        return equal("with one message in 500 ms, when the second went", Duration.ofMillis(500), elapsed());
    }));
    test("each quota keeps its own count", explored(() -> {
        new TextQuota(1, Duration.ofSeconds(10)).awaitTurn();
        new TextQuota(1, Duration.ofSeconds(10)).awaitTurn();
        return equal(
                "Two TextQuotas each allow 1 message in 10 s, and one has just used its turn. Each must keep its own count.\nWhen the first message of the other went",
                Duration.ZERO,
                elapsed());
    }));
    test("any messages go at the earliest moment that the rule allows", scheduled(given -> {
        int limit = given.any("limit", ints(1, 4));
        List<Integer> wanted = given.any(
                "seconds",
                lists(ints(0, 45), 1, 10).map(all -> all.stream().sorted().toList()));
        List<Long> expected = new ArrayList<>();
        for (int second : wanted) {
            long free = expected.size() < limit ? 0 : expected.get(expected.size() - limit) + 10;
            expected.add(Math.max(second, free));
        }
        return keepTime(expected, limit, new Journal<>(), wanted);
    }));
    test(
            "a large quota is kept exactly",
            once("1,200 messages a day, and 2,500 to send that take a second each", () -> {
                TextQuota quota = new TextQuota(1_200, Duration.ofDays(1));
                for (int n = 0; n < 2_500; n++) {
                    quota.awaitTurn();
                    equal(
                            "when message " + (n + 1) + " went",
                            Duration.ofDays(n / 1_200).plusSeconds(n % 1_200),
                            elapsed());
                    sleep(Duration.ofSeconds(1));
                }
                return true;
            }));
    suite();
}

// Those who ask at the same moment may go in any order.
boolean goAt(List<Long> expected, int limit, Integer... wantedAt) {
    Journal<Integer> order = new Journal<>();
    return keepTime(expected, limit, order, List.of(wantedAt))
            && equal(
                    "the order in which the messages went, each named by the second at which it asked",
                    List.of(wantedAt),
                    order.entries());
}

// The window is 10 seconds.
boolean keepTime(List<Long> expected, int limit, Journal<Integer> order, List<Integer> wantedAt) {
    TextQuota quota = new TextQuota(limit, Duration.ofSeconds(10));
    Scenario story = new Scenario();
    Journal<Duration> went = new Journal<>();
    run(() -> wantedAt.forEach(second -> go("sender at " + second + " s", () -> {
        sleep(Duration.ofSeconds(second));
        quota.awaitTurn();
        went.add(elapsed());
        order.add(second);
        story.did("awaitTurn(), called at " + second + " s, returned at " + Durations.show(elapsed()));
    })));
    for (int i = 0; i < expected.size(); i++) {
        equal(
                story + "With a limit of " + limit + " in any 10 s, when message " + (i + 1) + " went",
                Duration.ofSeconds(expected.get(i)),
                went.entries().get(i));
    }
    return true;
}
