import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import minitest.explore.Journal;

// A file's name says how long its copy takes, and what that then throws.
static final String GOOD = "good";
static final String SLOW = "slow";
static final String LOCKED = "locked";
static final String SLOW_LOCKED = "slow and locked";

void main() {
    test("a file that could not be copied is reported", explored(() -> backsUp(List.of(GOOD, LOCKED), 1)));
    test("failures are in the order of the list", explored(() -> backsUp(List.of(SLOW_LOCKED, LOCKED), 2)));
    test("whatever a copy throws is a failure", explored(() -> backsUp(List.of("corrupt", "endless"), 1)));
    test(
            "any files are backed up as fast as the pool allows",
            scheduled(given -> backsUp(
                    given.any("files", lists(oneOf(GOOD, SLOW, LOCKED, SLOW_LOCKED, "corrupt"), 0, 8)),
                    given.any("workers", ints(1, 3)))));
    suite();
}

boolean backsUp(List<String> files, int workers) throws Exception {
    Journal<String> tried = new Journal<>();
    Journal<String> byCaller = new Journal<>();
    PriorityQueue<Integer> freeAt = new PriorityQueue<>(Collections.nCopies(workers, 0));
    files.forEach(file -> freeAt.add(freeAt.remove() + minutesFor(file)));
    Thread caller = Thread.currentThread();
    try (ExecutorService pool = Executors.newFixedThreadPool(workers)) {
        List<String> failed = SilentBackup.backUp(files, pool, file -> {
            sleep(Duration.ofMinutes(minutesFor(file)));
            tried.add(file);
            if (Thread.currentThread().equals(caller)) byCaller.add(file);
            if (file.endsWith(LOCKED)) throw new IOException("it is locked");
            if (file.equals("corrupt")) throw new IllegalStateException("it makes no sense");
            if (file.equals("endless")) throw new InternalError("it has no end");
        });
        String given = files.stream()
                .map(file ->
                        "  copy(\"" + file + "\") takes " + minutesFor(file) + " min, and " + outcome(file) + "\n")
                .collect(Collectors.joining(
                        "", "The pool has " + workers + (workers == 1 ? " worker" : " workers") + ", and:\n", ""));
        return equal(
                        given + "The files that backUp returned as failed",
                        files.stream()
                                .filter(file -> !file.equals(GOOD) && !file.equals(SLOW))
                                .toList(),
                        failed)
                && that(
                        byCaller.size() == 0,
                        given + "Every copy should run on the pool, but backUp's caller copied "
                                + byCaller.entries() + ".")
                && equal(
                        given + "The files tried, in alphabetical order",
                        files.stream().sorted().toList(),
                        tried.entries().stream().sorted().toList())
                && equal(
                        given
                                + "The failures are right. But the files must also be copied as many at a time as the pool allows, and backUp must return when the last has been tried. When it returned",
                        Duration.ofMinutes(Collections.max(freeAt)),
                        elapsed())
                && that(
                        !pool.isShutdown(),
                        "The failures are right, but backUp shut the pool down. Others use it too, so it must stay open.");
    }
}

int minutesFor(String file) {
    return file.startsWith(SLOW) ? 3 : 1;
}

String outcome(String file) {
    return switch (file) {
        case GOOD, SLOW -> "succeeds";
        case "corrupt" -> "throws IllegalStateException";
        case "endless" -> "throws InternalError";
        default -> "throws IOException";
    };
}
