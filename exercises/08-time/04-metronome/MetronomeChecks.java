import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.flow.*;

void main() {
    test("the first reading is after one period", explored(() -> equal(List.of(10L), readAt(1, List.of(0), 0))));
    test(
            "slow readings do not make it drift",
            explored(() -> equal(List.of(10L, 20L, 30L, 40L), readAt(4, List.of(3, 3, 3, 3), 2))));
    test(
            "a beat that is missed is skipped",
            explored(() -> equal(List.of(10L, 40L, 50L), readAt(3, List.of(25, 1, 1), 0))));
    test("the beat is counted from when it is consumed", explored(() -> {
        Source<Long> readings =
                Metronome.readings(Duration.ofSeconds(10), () -> elapsed().toSeconds());
        sleep(Duration.ofSeconds(3));
        return equal(List.of(13L, 23L), readings.take(2).toList());
    }));
    test(
            "a beat that a slow consumer misses is skipped",
            explored(() -> equal(List.of(10L, 30L, 50L), readAt(3, List.of(0, 0, 0), 15))));
    test("a fraction of a second does not make it drift", explored(() -> {
        Source<Duration> readings = Metronome.readings(Duration.ofSeconds(10), () -> {
            Duration began = elapsed();
            sleep(Duration.ofMillis(300));
            return began;
        });
        return equal(
                List.of(Duration.ofSeconds(10), Duration.ofSeconds(20)),
                readings.take(2).toList());
    }));
    suite();
}

// The seconds at which the readings began.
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
