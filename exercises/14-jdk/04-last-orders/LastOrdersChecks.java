import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

void main() {
    test(
            "dishes that fit in the grace are finished, the queued ones too",
            explored(() -> closes(List.of(2, 3), 10, 2, 0, 5)));
    test(
            "a dish that outlasts the grace is interrupted, and close waits for the tidying",
            explored(() -> closes(List.of(30), 10, 0, 0, 90_010)));
    test(
            "dishes that are still queued then are counted",
            explored(() -> closes(List.of(4, 30, 1, 1), 10, 1, 2, 90_010)));
    test("an empty kitchen closes at once", explored(() -> closes(List.of(), 10, 0, 0, 0)));
    test("the grace may be less than a second", explored(() -> {
        ExecutorService kitchen = Executors.newFixedThreadPool(1);
        Future<?> toast = kitchen.submit(() -> {
            Thread.sleep(200);
            return null;
        });
        LastOrders.close(kitchen, Duration.ofMillis(500));
        return equal(
                "with a grace of 500 ms, what became of a dish that takes 200 ms",
                Future.State.SUCCESS,
                toast.state());
    }));
    test("no dish is taken during the grace", explored(() -> {
        ExecutorService kitchen = Executors.newFixedThreadPool(1);
        Future<Boolean> refusing = kitchen.submit(() -> {
            Thread.sleep(1_000);
            return kitchen.isShutdown();
        });
        LastOrders.close(kitchen, Duration.ofSeconds(10));
        return that(
                refusing.get(),
                "The pool should refuse new dishes as soon as close is called, "
                        + "but 1 s into a grace of 10 s it had not been shut down.");
    }));
    suite();
}

// There is one cook, who needs 25 hours to tidy up after an interrupt and will not be hurried.
boolean closes(List<Integer> dishes, int grace, int finished, int queued, int closesAt) throws Exception {
    ExecutorService kitchen = Executors.newFixedThreadPool(1);
    Journal<Integer> served = new Journal<>();
    for (int seconds : dishes) {
        kitchen.execute(() -> {
            try {
                Thread.sleep(Duration.ofSeconds(seconds));
                served.add(seconds);
            } catch (InterruptedException e) {
                new CompletableFuture<>()
                        .completeOnTimeout("tidy", 25, TimeUnit.HOURS)
                        .join();
            }
        });
    }
    int neverBegun = LastOrders.close(kitchen, Duration.ofSeconds(grace));
    String given = "One cook has dishes that take " + dishes
            + " s, and needs 25 h (90000 s) to tidy up after an interrupt. The grace is " + grace + " s.\n";
    return equal(given + "The number of dishes finished when close returned", finished, served.size())
            && equal(given + "The number that close returned, of dishes never begun", queued, neverBegun)
            && equal(
                    given + "When close returned",
                    Duration.ofSeconds(closesAt),
                    elapsed().truncatedTo(ChronoUnit.SECONDS))
            && that(
                    kitchen.isTerminated(),
                    given + "The pool should have terminated when close returned, but it had not.");
}
