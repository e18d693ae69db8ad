package minitest.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import minitest.engine.CheckResult;
import minitest.trace.StateGraph;
import minitest.verdict.Finding;
import minitest.verdict.Verdict;
import minitest.workbook.UsageException;
import minitest.worker.Job;
import minitest.worker.Reply;
import minitest.worker.Screening;
import minitest.worker.Wire;
import minitest.worker.Worker;

/** The runner's end of a {@link Worker}. */
public final class WorkerProcess implements AutoCloseable {
    /** With one carrier thread, the explorer's hand-overs never leave their core. */
    public static final List<String> JVM_OPTIONS = List.of(
            "-Xmx512m",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-XX:-OmitStackTraceInFastThrow",
            "-XX:+DisplayVMOutputToStderr",
            "-Xlog:disable",
            "-Djdk.virtualThreadScheduler.parallelism=1",
            "-Duser.language=en",
            "-Duser.country=US");

    /** The worker keeps the real limit. This many times over, it is taken to be beyond doing so. */
    private static final int BACKSTOP_FACTOR = 60;

    private static final Reply GONE = new Reply(null, null, null, null);

    private final Process process;
    private final Writer jobs;
    private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
    private boolean reusable = true;

    WorkerProcess(boolean forShortJobs) {
        List<String> command = new ArrayList<>(List.of(ClassPath.javaCommand()));
        command.addAll(JVM_OPTIONS);
        if (Runtime.version().feature() > JdkSupport.RELEASE
                || "deny".equals(System.getProperty("sun.misc.unsafe.memory.access"))) {
            // Without Unsafe, this is the way to give enum constants the fixed hashes that replay tokens need.
            command.add("--add-opens=java.base/java.lang=ALL-UNNAMED");
        }
        if (forShortJobs) {
            // The optimising compiler takes longer to repay its cost than one exercise does to grade.
            command.add("-XX:TieredStopAtLevel=1");
        }
        command.addAll(AotCache.inUse().map(AotCache::options).orElseGet(() -> List.of("-cp", ClassPath.forWorker())));
        command.add(Worker.class.getName());
        try {
            process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot start a JVM to run the checks in", e);
        }
        jobs = process.outputWriter(UTF_8);
        Thread.ofPlatform().daemon().name("minitest-replies").start(this::listen);
    }

    boolean isReusable() {
        return reusable && process.isAlive();
    }

    /** One result for each check, whatever becomes of the worker. */
    Grade perform(Job job, String id, SourceText source) throws InterruptedException {
        reusable = false;
        send(job);
        List<String> plan = List.of("the checks can be set up");
        List<CheckResult> results = new ArrayList<>();
        List<Duration> times = new ArrayList<>();
        long since = System.nanoTime();
        long patience = (long) BACKSTOP_FACTOR
                * job.options().seconds()
                * Math.max(1, job.options().schedules() / 1_000);
        while (true) {
            Reply reply = replies.poll(patience, TimeUnit.SECONDS);
            Duration taken = Duration.ofNanos(System.nanoTime() - since);
            since += taken.toNanos();
            if (reply == null || reply.equals(GONE)) {
                String name = plan.get(Math.min(results.size(), plan.size() - 1));
                results.add(CheckResult.of(name, reply == null ? silent() : died()));
                times.add(taken);
                break;
            } else if (reply.refusal() != null) {
                throw new UsageException(reply.refusal());
            } else if (reply.plan() != null) {
                plan = reply.plan();
            } else if (reply.result() != null) {
                results.add(reply.result());
                times.add(taken);
            } else {
                reusable = Boolean.TRUE.equals(reply.reusable());
                break;
            }
        }
        plan.stream().skip(results.size()).map(CheckResult::notRun).forEach(results::add);
        return new Grade(id, source, results, times);
    }

    /** Empty if the script has too many states, or did not finish. */
    Optional<StateGraph> survey(Job job) throws InterruptedException {
        reusable = false;
        send(job);
        Reply reply = replies.poll((long) BACKSTOP_FACTOR * job.options().seconds(), TimeUnit.SECONDS);
        if (reply == null || reply.graph() == null) {
            return Optional.empty();
        }
        reusable = Boolean.TRUE.equals(replies.take().reusable());
        return Optional.of(reply.graph());
    }

    /** An answer that breaks a limit, and so ends the worker, has failed. */
    Screening.Result screen(Job job) throws InterruptedException {
        reusable = false;
        send(job);
        Screening.Result result = replies.take().screened();
        if (result == null) {
            return Screening.Result.FAILED;
        }
        reusable = Boolean.TRUE.equals(replies.take().reusable());
        return result;
    }

    private void send(Job job) {
        try {
            jobs.write(Wire.encode(job));
            jobs.flush();
        } catch (IOException workerIsGone) {
            replies.add(GONE);
        }
    }

    private void listen() {
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                // Code that writes to the descriptor itself, past System.out, ends up here.
                if (line.startsWith("{\"")) {
                    replies.add(Wire.decode(line, Reply.class));
                }
            }
        } catch (IOException | JsonParseException broken) {
            process.destroyForcibly();
        } finally {
            replies.add(GONE);
        }
    }

    private Finding died() throws InterruptedException {
        return Finding.of(
                Verdict.CRASHED,
                "The JVM running your code ended, with status " + process.waitFor() + ", in mid-check.",
                "Did the code exit, use up all memory, or get killed from outside?");
    }

    private static Finding silent() {
        return Finding.of(Verdict.TIMEOUT, "The JVM running your code stopped answering, so it was ended.", "");
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
