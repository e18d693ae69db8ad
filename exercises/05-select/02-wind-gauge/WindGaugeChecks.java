import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;
import minitest.explore.Journal;

void main() {
    test("a quick logger gets everything", explored(() -> logs(0, 0, List.of(1, 2, 3, 4, 5, 6))));
    test("a slow logger misses some, and the gauge keeps time", explored(() -> logs(0, 2500, List.of(1, 4))));
    test("room in a buffer is used", explored(() -> logs(1, 2700, List.of(1, 2, 4))));
    test("each call reads once a second, and counts its own drops", explored(() -> {
        Journal<Duration> reads = new Journal<>();
        IntSupplier gauge = () -> {
            reads.add(elapsed());
            return 0;
        };
        WindGauge.measure(1, gauge, Chan.unbuffered("log"));
        return equal(
                        "dropped by a second call, with no logger",
                        2,
                        WindGauge.measure(2, gauge, Chan.unbuffered("log")))
                && equal("times that the gauge was read in 3 s", 3, reads.size());
    }));
    suite();
}

// The gauge reads 1 at the first second, 2 at the next, and so on.
boolean logs(int capacity, int millisToWrite, List<Integer> expected) {
    Chan<Integer> log = Chan.buffered(capacity);
    Journal<Integer> written = new Journal<>();
    Proc logger = go("logger", () -> {
        for (int reading : log) {
            written.add(reading);
            sleep(Duration.ofMillis(millisToWrite));
        }
    });
    int dropped = WindGauge.measure(6, () -> (int) elapsed().toSeconds(), log);
    equal("the time for six readings", Duration.ofSeconds(6), elapsed());
    logger.join();
    return equal("the readings logged", expected, written.entries())
            && equal("the number dropped", 6 - expected.size(), dropped);
}
