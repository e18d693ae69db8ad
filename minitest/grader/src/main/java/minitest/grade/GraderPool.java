package minitest.grade;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;

/** Runs jobs side by side, with a grader for each processor. */
public final class GraderPool implements AutoCloseable {
    /** A job that has a grader to itself. */
    public interface Work<T> {
        T run(Grader grader) throws InterruptedException;
    }

    /** Each grader has a JVM with half a gigabyte of heap. */
    private static final int MOST_GRADERS = 4;

    private final List<Grader> graders;
    private final BlockingQueue<Grader> idle;
    private final ExecutorService threads;

    /** For this many jobs. */
    public GraderPool(int jobs) {
        int count =
                Math.clamp(jobs, 1, Math.min(MOST_GRADERS, Runtime.getRuntime().availableProcessors()));
        graders = Stream.generate(Grader::new).limit(count).toList();
        idle = new LinkedBlockingQueue<>(graders);
        threads =
                Executors.newFixedThreadPool(count, Thread.ofPlatform().daemon().factory());
    }

    public <T> Future<T> submit(Work<T> job) {
        return threads.submit(() -> {
            Grader grader = idle.take();
            try {
                return job.run(grader);
            } finally {
                idle.add(grader);
            }
        });
    }

    /** Throws what the job did. */
    public static <T> T await(Future<T> result) throws InterruptedException {
        try {
            return result.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
        graders.forEach(Grader::close);
    }
}
