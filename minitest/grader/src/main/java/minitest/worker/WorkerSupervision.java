package minitest.worker;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import minitest.execution.Supervision;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/** What a worker has heard from the programs that it runs. It runs one search at a time. */
final class WorkerSupervision extends Supervision {
    final LoopLimit loopLimit = new LoopLimit();
    private final AtomicLong schedules = new AtomicLong();
    private final AtomicLong steps = new AtomicLong();
    private volatile @Nullable Supplier<@Nullable Thread> running;
    private volatile @Nullable CompletableFuture<String> wantedLoop;
    private volatile @Nullable String answerFile;
    private volatile @Nullable String mainFile;
    private volatile boolean keepsStates;
    private volatile boolean disturbed;
    private volatile boolean outOfMemory;

    /** Given up when memory runs out, so that there is room to say so. */
    @SuppressWarnings("UnusedVariable")
    private byte @Nullable [] reserve = new byte[2 << 20];

    void setJob(Job job) {
        answerFile = job.answerFile();
        mainFile = Objects.requireNonNullElse(job.answerFile(), job.mainClass() + ".java");
        keepsStates = job.options().keepsStates();
    }

    @Override
    public @Nullable String mainFile() {
        return mainFile;
    }

    @Override
    public @Nullable String answerFile() {
        return answerFile;
    }

    @Override
    public boolean keepsStates() {
        return keepsStates;
    }

    @Override
    public void scheduleStarts(Supplier<@Nullable Thread> running) {
        this.running = running;
        schedules.incrementAndGet();
        stepped();
    }

    @Override
    public void scheduleEnded() {
        running = null;
    }

    @Override
    public void stepped() {
        steps.lazySet(steps.get() + 1);
    }

    @Override
    public void looped() {
        CompletableFuture<String> sample = wantedLoop;
        if (sample != null) {
            sample.complete(UserLine.here());
        }
        loopLimit.looped();
    }

    @Override
    public void disturbed() {
        disturbed = true;
    }

    @Override
    public void ranOutOfMemory() {
        reserve = null;
        outOfMemory = true;
    }

    /** Changes when a schedule starts. */
    long schedules() {
        return schedules.get();
    }

    /** Changes at every step. */
    long steps() {
        return steps.get();
    }

    /** The thread of the process whose turn it is, if a schedule is under way. */
    @Nullable
    Thread runningThread() {
        Supplier<@Nullable Thread> now = running;
        return now == null ? null : now.get();
    }

    /** The line of a loop that is going round now, on any thread; empty if none is. */
    String sampleLoop(Duration patience) {
        CompletableFuture<String> sample = new CompletableFuture<>();
        wantedLoop = sample;
        try {
            return sample.completeOnTimeout("", patience.toNanos(), TimeUnit.NANOSECONDS)
                    .join();
        } finally {
            wantedLoop = null;
        }
    }

    boolean isOutOfMemory() {
        return outOfMemory;
    }

    /** Whether this JVM can be trusted with another answer. */
    boolean isReusable() {
        return !disturbed && !outOfMemory;
    }
}
