package site.run;

import java.io.IOException;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import minitest.grade.Grader;
import minitest.workbook.UsageException;

/**
 * Does the slow jobs in the background, while Asciidoctor starts and converts. A result is kept
 * under a key that holds all its inputs, so a rebuild repeats only what has changed.
 */
public final class BackgroundJobs implements AutoCloseable {
    /** What a job may use. Each thread has its own, since a compiler is not for sharing. */
    public record Tools(Grader grader, Scripts scripts) {}

    /** Throws {@link UsageException} to fail the build. */
    public interface Task<T> {
        T perform(Tools tools) throws IOException, InterruptedException;
    }

    private final ExecutorService threads = Executors.newFixedThreadPool(
            Math.min(Runtime.getRuntime().availableProcessors() + 1, 6),
            Thread.ofPlatform().daemon().factory());
    private final Queue<Tools> allTools = new ConcurrentLinkedQueue<>();
    private final Deque<Tools> idleTools = new ConcurrentLinkedDeque<>();
    private final Map<Object, Future<?>> results = new HashMap<>();

    @SuppressWarnings("unchecked") // A key belongs to one kind of task.
    public <T> Future<T> start(Object key, Task<T> task) {
        results.computeIfPresent(key, (_, earlier) -> earlier.state() == Future.State.FAILED ? null : earlier);
        return (Future<T>) results.computeIfAbsent(key, _ -> threads.submit(() -> perform(task)));
    }

    private <T> T perform(Task<T> task) throws IOException, InterruptedException {
        Tools tools = idleTools.poll();
        if (tools == null) {
            tools = new Tools(Grader.forShortJobs(), new Scripts());
            allTools.add(tools);
        }
        try {
            return task.perform(tools);
        } finally {
            idleTools.push(tools);
        }
    }

    public static <T> T await(Future<T> result) {
        try {
            return result.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof UsageException reason
                    ? reason
                    : new UsageException(String.valueOf(e.getCause()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UsageException("the build was interrupted");
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
        allTools.forEach(tools -> tools.grader.close());
    }
}
