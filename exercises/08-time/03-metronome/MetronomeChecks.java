import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.flow.*;

void main() {
    test("the first reading is after one period", explored(() -> readsAt(List.of(10L), List.of(0), 0)));
    test(
            "slow readings do not make the beat drift",
            explored(() -> readsAt(List.of(10L, 20L, 30L, 40L), List.of(3, 3, 3, 3), 2)));
    test("a beat that is missed is skipped", explored(() -> readsAt(List.of(10L, 40L, 50L), List.of(25, 1, 1), 0)));
    test("the beat is counted from when the source is consumed", explored(() -> {
        Source<Long> readings =
                Metronome.readings(Duration.ofSeconds(10), () -> elapsed().toSeconds());
        sleep(Duration.ofSeconds(3));
        return began(
                "With a period of 10 s and a consumer that starts at 3 s",
                List.of(13L, 23L),
                readings.take(2).toList());
    }));
    test(
            "a beat that a slow consumer misses is skipped",
            explored(() -> readsAt(List.of(10L, 30L, 50L), List.of(0, 0, 0), 15)));
    test("a fraction of a second does not make the beat drift", explored(() -> {
        Source<Duration> readings = Metronome.readings(Duration.ofSeconds(10), () -> {
            Duration began = elapsed();
            sleep(Duration.ofMillis(300));
            return began;
        });
        return equal(
                "with a period of 10 s and readings that take 300 ms, when they began",
                List.of(Duration.ofSeconds(10), Duration.ofSeconds(20)),
                readings.take(2).toList());
    }));
    test("a second consumer has a beat of its own", explored(() -> {
        Source<Long> readings =
                Metronome.readings(Duration.ofSeconds(10), () -> elapsed().toSeconds());
        readings.first();
        sleep(Duration.ofSeconds(3));
        return began(
                "A first consumer took one reading and stopped. Each consumer has a beat of its own, counted from when it starts.\nWith a period of 10 s and a second consumer that starts at 13 s",
                List.of(23L, 33L),
                readings.take(2).toList());
    }));
    test("any delays leave the readings on the beat", scheduled(given -> {
        // These are odd and the consumer's is even, so no delay ends just on a beat.
        List<Integer> sensorTakes =
                given.any("the sensor's seconds", lists(ints(0, 24).map(n -> 2 * n + 1), 1, 8));
        int consumerTakes = given.any("the consumer's seconds", oneOf(0, 4, 12));
        List<Long> expected = new ArrayList<>();
        long beat = 10;
        for (int takes : sensorTakes) {
            expected.add(beat);
            beat += (takes + consumerTakes) / 10 * 10L + 10;
        }
        return readsAt(expected, sensorTakes, consumerTakes);
    }));
    test(
            "the beat holds for long, with any period",
            once(
                    "a period of 1.5 s and 2,000 readings",
                    () -> equal(
                            "when the last was taken",
                            Duration.ofMinutes(50),
                            Metronome.readings(Duration.ofMillis(1_500), () -> elapsed())
                                    .skip(1_999)
                                    .first()
                                    .orElse(null))));
    test("a period need not be a whole number of milliseconds", explored(() -> {
        Duration period = Duration.ofSeconds(1).dividedBy(16);
        return equal(
                "with 16 beats to the second, when the 16th reading was taken",
                Duration.ofSeconds(1),
                Metronome.readings(period, () -> elapsed()).skip(15).first().orElse(null));
    }));
    suite();
}

boolean readsAt(List<Long> expected, List<Integer> sensorTakes, int consumerTakes) {
    return began(
            "With a period of 10 s, a sensor that takes " + sensorTakes
                    + " s for its readings, and a consumer that takes " + consumerTakes + " s over each",
            expected,
            readAt(expected.size(), sensorTakes, consumerTakes));
}

boolean began(String given, List<Long> expected, List<Long> seconds) {
    String story = given + ", readings should begin at " + expected + " s. Yours began at " + seconds + " s.\n";
    for (int i = 0; i < Math.min(expected.size(), seconds.size()); i++) {
        equal(
                story + "When reading " + (i + 1) + " began",
                Duration.ofSeconds(expected.get(i)),
                Duration.ofSeconds(seconds.get(i)));
    }
    return equal(story + "The number of readings", expected.size(), seconds.size());
}

List<Long> readAt(int count, List<Integer> sensorTakes, int consumerTakes) {
    Iterator<Integer> takes =
            Stream.concat(sensorTakes.stream(), Stream.of(1, 1, 1)).toList().iterator();
    return Metronome.readings(Duration.ofSeconds(10), () -> {
                long began = elapsed().toSeconds();
                sleep(Duration.ofSeconds(takes.next()));
                return began;
            })
            .map(began -> {
                sleep(Duration.ofSeconds(consumerTakes));
                return began;
            })
            .take(count)
            .toList();
}
