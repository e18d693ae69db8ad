import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.ExpectChan.*;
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
        WindGauge.measure(1, gauge, Chan.unbuffered("first log"));
        return equal(
                        "A first call of measure has dropped 1 reading. Each call must count only its own.\nReadings dropped by a second call, of 2 with no logger",
                        2,
                        WindGauge.measure(2, gauge, Chan.unbuffered("second log")))
                && equal("times that the gauge was read in 3 s", 3, reads.size());
    }));
    test("with no readings to take, the log is still closed", explored(() -> {
        Chan<Integer> log = Chan.unbuffered("log");
        return equal("readings dropped, of none", 0, WindGauge.measure(0, () -> 1, log))
                && closes("log, after measure had returned with no readings", log);
    }));
    test(
            "a logger that was away for long gets the readings from then on",
            once("2,000 readings that are all 0, and a logger that comes after 1,500", () -> {
                Chan<Integer> log = Chan.unbuffered("log");
                Journal<Integer> written = new Journal<>();
                Proc logger = go("logger", () -> {
                    sleep(Duration.ofMillis(1_500_500));
                    log.forEach(written::add);
                });
                int dropped = WindGauge.measure(2_000, () -> 0, log);
                logger.join();
                return equal("readings logged", 500, written.size()) && equal("readings dropped", 1_500, dropped);
            }));
    suite();
}

// The gauge reads 1 at the first second, 2 at the next, and so on.
boolean logs(int capacity, int millisToWrite, List<Integer> expected) {
    Chan<Integer> log = Chan.buffered("log", capacity);
    Journal<Integer> written = new Journal<>();
    Proc logger = go("logger", () -> {
        for (int reading : log) {
            written.add(reading);
            sleep(Duration.ofMillis(millisToWrite));
        }
    });
    int dropped = WindGauge.measure(6, () -> (int) elapsed().toSeconds(), log);
    equal(
            "the time for six readings a second apart, with a logger that takes " + millisToWrite + " ms over each",
            Duration.ofSeconds(6),
            elapsed());
    logger.join();
    return equal(
                    "The gauge reads 1 at 1 s, 2 at 2 s, and so on up to 6.\nThe log has room for %d, and the logger takes %d ms over each reading.\nThe readings logged"
                            .formatted(capacity, millisToWrite),
                    expected,
                    written.entries())
            && equal(
                    "what measure returned, having sent " + expected.size() + " of 6 readings",
                    6 - expected.size(),
                    dropped);
}
