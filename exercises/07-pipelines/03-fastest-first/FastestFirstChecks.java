import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;
import csp.flow.*;
import minitest.explore.Journal;
import minitest.explore.Overlap;

void main() {
    test(
            "results come as they are ready",
            explored(() -> equal(
                            List.of(2, 3, 1, 9),
                            FastestFirst.map(Source.of(9, 2, 3, 1), 2, n -> busy(new Overlap(), n))
                                    .toList())
                    && equal(Duration.ofMinutes(9), elapsed())));
    test("no more are at work than allowed", explored(() -> {
        Overlap working = new Overlap();
        return equal(
                        5,
                        FastestFirst.map(Source.of(1, 1, 1, 1, 1), 3, n -> busy(working, n))
                                .toList()
                                .size())
                && equal("at once", 3, working.peak());
    }));
    test(
            "a failure reaches the consumer",
            explored(() -> raises(
                    ArithmeticException.class,
                    () -> FastestFirst.map(Source.of(1, 0, 2), 2, n -> 6 / n)
                            .toList())));
    test("stopping early leaves nothing running", explored(() -> {
        Overlap running = new Overlap();
        Source<Integer> endless = Source.generate(out -> {
            running.begin();
            try {
                for (int n = 1; ; n++) out.accept(n);
            } finally {
                running.end();
            }
        });
        return equal(
                        Optional.of(1),
                        FastestFirst.map(endless, 2, n -> busy(running, n)).first())
                && equal("still running", 0, running.current());
    }));
    test("not even work that is slow to tidy up", explored(() -> {
        Overlap working = new Overlap();
        FastestFirst.map(Source.of(1, 9), 2, n -> {
                    working.begin();
                    try {
                        return busy(new Overlap(), n);
                    } finally {
                        // A step, at which the explorer can let others go first.
                        Chan.buffered("log", 1).trySend("tidying up");
                        working.end();
                    }
                })
                .first();
        return equal("still at work", 0, working.current());
    }));
    test("it does not run ahead of a slow consumer", explored(() -> {
        Journal<Integer> taken = new Journal<>();
        Source<Integer> counted =
                Source.generate(out -> IntStream.range(0, 8).forEach(n -> {
                    taken.add(n);
                    out.accept(n);
                }));
        FastestFirst.map(counted, 1, n -> n)
                .map(n -> busy(new Overlap(), 1))
                .first();
        return that(
                taken.size() <= 5,
                "With one worker, it took " + taken.size() + " values while the consumer dealt with the first.");
    }));
    test("it can be consumed twice", explored(() -> {
        Source<Integer> one = FastestFirst.map(Source.of(7), 2, n -> n);
        return equal(List.of(7, 7), one.concat(one).toList());
    }));
    suite();
}

int busy(Overlap overlap, int minutes) {
    overlap.busyFor(Duration.ofMinutes(minutes));
    return minutes;
}
