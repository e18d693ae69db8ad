import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

void main() {
    test("messages within the quota go at once", explored(() -> goAt(List.of(0L, 0L, 0L), 3, 0, 0, 0)));
    test(
            "each waits until an earlier one is old enough",
            explored(() -> goAt(List.of(0L, 4L, 10L, 14L), 2, 0, 4, 5, 6)));
    test(
            "a crowd goes out a window at a time",
            explored(() -> goAt(List.of(0L, 0L, 10L, 10L, 20L), 2, 0, 0, 0, 0, 0)));
    test(
            "a quiet spell earns no extra messages",
            explored(() -> goAt(List.of(0L, 58L, 59L, 68L), 2, 0, 58, 59, 61)));
    test("nor does it let a later crowd through", explored(() -> goAt(List.of(0L, 50L, 60L), 1, 0, 50, 50)));
    test("a window can be less than a second", explored(() -> {
        TextQuota quota = new TextQuota(1, Duration.ofMillis(500));
        quota.awaitTurn();
        quota.awaitTurn();
        return equal("with one message in 500 ms, when the second went", Duration.ofMillis(500), elapsed());
    }));
    suite();
}

// The window is 10 seconds. Those who ask at the same moment may go in any order.
boolean goAt(List<Long> expected, int limit, int... wantedAt) {
    TextQuota quota = new TextQuota(limit, Duration.ofSeconds(10));
    Journal<Duration> went = new Journal<>();
    Journal<Integer> order = new Journal<>();
    run(() -> IntStream.of(wantedAt)
            .forEach(second -> go("at " + second, () -> {
                sleep(Duration.ofSeconds(second));
                quota.awaitTurn();
                went.add(elapsed());
                order.add(second);
            })));
    return equal(
                    "with " + limit + " in 10 s, when those wanted at " + Arrays.toString(wantedAt) + " went",
                    expected.stream().map(Duration::ofSeconds).toList(),
                    went.entries())
            && equal(
                    "the order of going, with each named by the second at which it asked",
                    IntStream.of(wantedAt).boxed().toList(),
                    order.entries());
}
