import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

import csp.*;
import csp.flow.*;
import minitest.explore.Journal;
import minitest.explore.Overlap;

void main() {
    test(
            "results come as they are ready",
            explored(() -> equal(
                            "with two workers, the results of jobs that take 9, 2, 3 and 1 minutes and return those numbers",
                            List.of(2, 3, 1, 9),
                            FastestFirst.map(Source.of(9, 2, 3, 1), 2, n -> busy(new Overlap(), n))
                                    .toList())
                    && equal(
                            "the time for jobs of 9, 2, 3 and 1 minutes, with two workers",
                            Duration.ofMinutes(9),
                            elapsed())));
    test("no more are at work than allowed", explored(() -> {
        Overlap working = new Overlap();
        return equal(
                        "results from five values",
                        5,
                        FastestFirst.map(Source.of(1, 1, 1, 1, 1), 3, n -> busy(working, n))
                                .toList()
                                .size())
                && equal("the most values being worked on at once, with three workers", 3, working.peak());
    }));
    test(
            "a failure of the work reaches the consumer",
            explored(() -> raises(
                    "consuming the results, when one job throws",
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
                        "the first result",
                        Optional.of(1),
                        FastestFirst.map(endless, 2, n -> busy(running, n)).first())
                && equal("sources and jobs still running after the consumer had finished", 0, running.current());
    }));
    test("work that is slow to tidy up is waited for", explored(() -> {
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
        return equal("jobs still at work after the consumer had finished", 0, working.current());
    }));
    test("the workers do not run ahead of a slow consumer", explored(() -> {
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
                "With one worker, " + taken.size()
                        + " values were taken from the source while the consumer dealt with the first result. The check allows 5.");
    }));
    test("the results can be consumed twice", explored(() -> {
        Source<Integer> one = FastestFirst.map(Source.of(7), 2, n -> n);
        return equal(
                "Given a source of one 7, a first consumer reads the results to their end, and then a second does. Each consumer must start afresh, with state of its own.\nWhat the two got between them",
                List.of(7, 7),
                one.concat(one).toList());
    }));
    test(
            "an empty source gives no results",
            explored(() -> equal(
                    "the results",
                    List.of(),
                    FastestFirst.map(Source.<Integer>empty(), 2, n -> n).toList())));
    test("a result does not wait for a slow source", explored(() -> {
        Source<Integer> slow = Source.of(1).concat(Source.later(Duration.ofHours(1), 2));
        FastestFirst.map(slow, 2, n -> busy(new Overlap(), n)).first();
        return equal(
                "when a 1-minute job's result came, with the next value an hour away",
                Duration.ofMinutes(1),
                elapsed());
    }));
    test("a failure of the source reaches the consumer, and stops the work", explored(() -> {
        Overlap working = new Overlap();
        Source<Integer> broken = Source.generate(out -> {
            out.accept(9);
            throw new NoSuchElementException("the inventory is down");
        });
        return raises(
                        "consuming the results, when the source throws",
                        NoSuchElementException.class,
                        FastestFirst.map(broken, 2, n -> busy(working, n))::toList)
                && equal("jobs still at work after the failure", 0, working.current());
    }));
    test(
            "the limits hold all through a long run",
            once("150 workers, 1,500 jobs of a minute, and a consumer that then slows down", () -> {
                Overlap working = new Overlap();
                Journal<Integer> taken = new Journal<>();
                Journal<Integer> given = new Journal<>();
                Source<Integer> jobs =
                        Source.generate(out -> IntStream.range(0, 1_500).forEach(n -> {
                            taken.add(n);
                            out.accept(1);
                        }));
                FastestFirst.map(jobs, 150, n -> busy(working, n)).forEach(result -> {
                    given.add(result);
                    if (given.size() == 500) sleep(Duration.ofHours(1));
                    that(
                            taken.size() <= given.size() + 500,
                            taken.size() + " values had been taken when the consumer had had " + given.size()
                                    + " results. The check allows a lead of 500.");
                });
                return equal("results", 1_500, given.size()) && equal("the most jobs at once", 150, working.peak());
            }));
    suite();
}

int busy(Overlap overlap, int minutes) {
    overlap.busyFor(Duration.ofMinutes(minutes));
    return minutes;
}
