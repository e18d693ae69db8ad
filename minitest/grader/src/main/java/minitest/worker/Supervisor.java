package minitest.worker;

import static minitest.verdict.UserLine.at;

import csp.Body;
import java.util.List;
import java.util.function.Consumer;
import minitest.Minitest.Test;
import minitest.engine.CheckResult;
import minitest.engine.MainMethod;
import minitest.explore.ExploredCheck;
import minitest.rewrite.RewritingLoader;
import minitest.search.Search;
import minitest.search.StateSpace;
import minitest.search.Token;
import minitest.verdict.Finding;
import minitest.verdict.UserLine;
import minitest.verdict.Verdict;

/**
 * Keeps the limits on time and output while jobs run, and reports on them, in a {@link Worker} or in the browser. It
 * is made by the thread that will run the checks.
 */
public final class Supervisor {
    private final Consumer<Reply> replies;
    private final Runnable halt;
    private final WorkerSupervision supervision = new WorkerSupervision();
    private final Watchdog watchdog = new Watchdog(supervision, Thread.currentThread(), this::giveUp);
    private volatile Capture capture = Capture.install(supervision, this::flooded);
    private volatile String currentCheck = "";
    private Options options = Options.USUAL;

    /** The halt must end this JVM. */
    public Supervisor(Consumer<Reply> replies, Runnable halt) {
        this.replies = replies;
        this.halt = halt;
    }

    public void startWatching() {
        supervision.install();
        // Or the deadlock detector would wait for our own threads to come to the rescue.
        System.setProperty("csp.bystanders", "minitest-.*");
        Thread.ofPlatform().daemon().name("minitest-watchdog").start(watchdog::watch);
    }

    /** Starts a job, and returns its main class, rewritten. */
    public Class<?> load(Job job) throws ClassNotFoundException {
        options = job.options();
        supervision.install();
        supervision.setJob(job);
        begin(job.answerFile() == null ? Job.SCRIPT : "the checks can be set up");
        return RewritingLoader.of(job.classes()).loadClass(job.mainClass());
    }

    public void begin(String check) {
        currentCheck = check;
        capture = Capture.install(supervision, this::flooded);
        watchdog.restart(options);
    }

    /** Says whether the next check is to be run. */
    public boolean report(CheckResult result) {
        boolean showsOutput =
                !result.isPass() || options.keepsPrints() || options.replay() != null || options.schedules() == 1;
        replies.accept(new Reply(null, showsOutput ? result.withPrinted(capture.text()) : result, null, null));
        return result.isPass() || !(options.stopAtFailure() || supervision.isOutOfMemory());
    }

    public void finish() {
        watchdog.rest();
        replies.accept(new Reply(null, null, null, supervision.isReusable()));
    }

    void screen(Class<?> checks, Screening screening) {
        replies.accept(
                new Reply(null, null, null, null, null, screening.run(checks, supervision.loopLimit, this::begin)));
    }

    public void explore(Class<?> script, boolean surveys) {
        MainMethod main = MainMethod.of(script).orElseThrow();
        Body program = () -> {
            for (Test test : main.collectTests()) {
                ExploredCheck.require(test);
            }
        };
        if (surveys) {
            replies.accept(
                    new Reply(null, null, null, null, StateSpace.of(program).orElse(null), null));
            return;
        }
        replies.accept(new Reply(List.of(Job.SCRIPT), null, null, null));
        Search usual = new Search(Job.SCRIPT, program).reduced();
        Search search = options.slow() ? usual.slow() : usual;
        String replay = options.replay();
        report(CheckResult.of(
                Job.SCRIPT, replay == null ? search.report(options.schedules()) : search.report(Token.parse(replay))));
    }

    private void flooded() {
        String line = UserLine.here();
        giveUp(Finding.of(
                Verdict.TIMEOUT,
                "Your code kept printing" + at(line) + ", so it was stopped after a megabyte of output.",
                "Is the print inside a loop that never ends?",
                line));
    }

    /** There is no stopping a thread that will not stop, except by stopping its JVM. */
    private synchronized void giveUp(Finding finding) {
        report(CheckResult.of(currentCheck, finding));
        replies.accept(new Reply(null, null, null, false));
        halt.run();
    }
}
