package minitest.watch;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import minitest.grade.Grader;
import minitest.workbook.Exercise;
import minitest.workbook.UsageException;
import minitest.worker.Options;
import org.jspecify.annotations.Nullable;

/** Grades in the background, one run at a time, with a compiler and a worker that stay warm. */
final class BackgroundGrader implements AutoCloseable {
    /** A run that is about to end is left to, since stopping it costs the warm worker. */
    private static final Duration GRACE = Duration.ofMillis(200);

    private final Grader grader = new Grader();
    private final Consumer<Event> events;
    private @Nullable Thread running;
    private volatile long latest;

    BackgroundGrader(Consumer<Event> events) {
        this.events = events;
    }

    /** Replaces any run that is under way, without waiting for it. Only the watch's thread calls this. */
    void start(Exercise exercise, Options options) {
        Thread earlier = running;
        long run = latest + 1;
        latest = run;
        running = Thread.ofPlatform().daemon().name("minitest-run").start(() -> {
            try {
                stop(earlier);
                if (run == latest) {
                    events.accept(new Event.Graded(run, Optional.of(grader.grade(exercise, options)), ""));
                    grader.prepare();
                }
            } catch (RuntimeException | InterruptedException problem) {
                events.accept(new Event.Graded(
                        run,
                        Optional.empty(),
                        problem instanceof UsageException ? String.valueOf(problem.getMessage()) : problem.toString()));
            }
        });
    }

    boolean isLatest(Event.Graded graded) {
        return graded.run() == latest;
    }

    private void stop(@Nullable Thread run) throws InterruptedException {
        while (run != null && !run.join(GRACE)) {
            grader.close();
        }
    }

    @Override
    public void close() {
        latest = -1;
        try {
            stop(running);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        grader.close();
    }
}
