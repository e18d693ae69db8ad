import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import minitest.explore.Journal;
import minitest.explore.Overlap;

void main() {
    test("feed returns when all the jobs have finished", explored(() -> feeds(List.of(2, 1), 2)));
    test("the pool never has more than its share", explored(() -> feeds(List.of(1, 1, 1), 1)));
    test("a slow job does not hold up the next ones", explored(() -> feeds(List.of(5, 1, 1), 2)));
    test("jobs that throw are counted, and stop nothing", explored(() -> feeds(List.of(-1, -1, 1), 2)));
    test(
            "any jobs are fed as fast as the limit allows",
            scheduled(given -> feeds(
                    given.any("minutes for each job, negative if it throws", lists(ints(-3, 4), 0, 10)),
                    given.any("most", ints(1, 4)))));
    test("the jobs are read by the caller alone, and no more than one ahead", explored(() -> {
        Thread caller = Thread.currentThread();
        Journal<Integer> finished = new Journal<>();
        Iterator<Runnable> jobs = IntStream.range(0, 4)
                .<Runnable>mapToObj(number -> {
                    that(
                            Thread.currentThread().equals(caller),
                            "a job was read by a thread other than feed's caller");
                    that(
                            number <= finished.size() + 1,
                            "with most = 1, job %d was read before job %d had finished"
                                    .formatted(number + 1, number - 1));
                    return () -> {
                        sleep(Duration.ofMinutes(1));
                        finished.add(number);
                    };
                })
                .iterator();
        SlowFeeder.feed(jobs, task -> Thread.ofPlatform().name("worker").start(task), 1);
        return equal("the jobs finished", List.of(0, 1, 2, 3), finished.entries());
    }));
    suite();
}

// The pool has a thread for each job, so only the feeder holds anything back.
boolean feeds(List<Integer> minutes, int most) throws Exception {
    Overlap inPool = new Overlap();
    Journal<Integer> finished = new Journal<>();
    List<Runnable> jobs = new ArrayList<>();
    PriorityQueue<Integer> freeAt = new PriorityQueue<>(Collections.nCopies(most, 0));
    for (int length : minutes) {
        freeAt.add(freeAt.remove() + Math.abs(length));
        jobs.add(() -> {
            sleep(Duration.ofMinutes(Math.abs(length)));
            finished.add(length);
            inPool.end();
            if (length < 0) throw new IllegalStateException("a bad line");
        });
    }
    int failures = SlowFeeder.feed(
            jobs.iterator(),
            task -> {
                inPool.begin();
                Thread.ofPlatform().name("worker").start(task);
            },
            most);
    String given = "With most = " + most + " and the jobs "
            + minutes.stream()
                    .map(length -> Math.abs(length) + " min" + (length < 0 ? " then throws" : ""))
                    .toList()
            + ", ";
    return equal(given + "the number of jobs finished when feed returned", minutes.size(), finished.size())
            && that(
                    inPool.peak() <= most,
                    given + "the pool had " + inPool.peak() + " unfinished jobs at once, which is over the limit.")
            && equal(given + "the time that feed took", Duration.ofMinutes(Collections.max(freeAt)), elapsed())
            && equal(
                    given + "the number of failures that feed returned",
                    minutes.stream().filter(length -> length < 0).count(),
                    (long) failures);
}
