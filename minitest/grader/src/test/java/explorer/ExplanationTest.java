package explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import minitest.engine.CheckResult;
import minitest.trace.Trace;
import minitest.workbook.TextFile;
import org.junit.jupiter.api.Test;

/** A failure names its cause, in the learner's words and at the learner's lines. */
class ExplanationTest extends Exploring {
    private static CheckResult bug(String name) throws Exception {
        return explore(TextFile.read(Path.of("src/test/resources/bugs", name + ".java")));
    }

    private static List<String> actions(CheckResult result) {
        return result.explored().trace().steps().stream()
                .map(Trace.Step::action)
                .toList();
    }

    @Test
    void aCircleThroughALockAFutureAndAFullPoolIsNamed() throws Exception {
        CheckResult result = bug("jdk/LockFutureAndFullPool");
        assertThat(result.message())
                .contains(
                        "main waits for pool-1 worker 1, who waits for main.",
                        "the result of the task from line 13, which cannot start until a worker of pool is free",
                        "pool-1 worker 1 waits for ledger, which main holds")
                .doesNotContain("minitest", "FutureTask", "park");
        assertThat(actions(result))
                .containsExactlyInAnyOrder(
                        "submits a task to pool",
                        "locks ledger",
                        "submits a task to pool",
                        "starts the task from line 8",
                        "waits for the result of the task from line 13",
                        "waits for ledger (behind main)");
    }

    @Test
    void aPoolOrTimerLeftOpenIsNamedWithItsLine() throws Exception {
        assertThat(bug("jdk/PoolNeverShutDown").message()).contains("pool, made at Script.java:5, was never shut down");
        assertThat(bug("jdk/TimerNeverCancelled").message())
                .contains("timer, made at Script.java:5, was never cancelled");
    }

    @Test
    void aMissedSignalGetsAdviceAboutSignalsAndNotChannels() throws Exception {
        CheckResult result = explore("""
                void main() throws InterruptedException {
                    Object bell = new Object();
                    Thread.ofPlatform().start(() -> { synchronized (bell) { bell.notify(); } });
                    synchronized (bell) { bell.wait(); }
                }
                """);
        assertThat(result.message())
                .contains("thread 1 gave its signal (line 3) before main began to wait")
                .doesNotContain("a close");
    }

    @Test
    void aTaskThatNeverGetsAWorkerIsNamed() throws Exception {
        assertThat(bug("jdk/BarrierLargerThanPool").message()).contains("the 3rd task from line 7 cannot start");
    }

    @Test
    void aForgottenUnlockIsNamedAfterTheExceptionThatAFutureKept() throws Exception {
        CheckResult result = bug("jdk/UnlockSkipped");
        assertThat(actions(result)).contains("throws NumberFormatException, which its future keeps");
        assertThat(result.message())
                .contains("took lock at Script.java:7 and finished its task without giving it back");
        assertThat(explore(script("Mutex till = new Mutex();", "go(\"cook\", till::lock); go(\"waiter\", till::lock);"))
                        .message())
                .contains("took till at Script.java:3 and ended without giving it back", "A missing unlock");
    }

    @Test
    void aCircleThroughAChannelIsNamed() throws Exception {
        String parts = "Mutex book = new Mutex(); Chan<Integer> c = Chan.unbuffered();";
        assertThat(explore(script(parts, """
                go("teller", () -> { for (int i : List.of(1, 2)) { book.lock(); c.send(i); book.unlock(); } });
                for (int i : List.of(1, 2)) { c.receive(); book.lock(); book.unlock(); }""")).message())
                .contains(
                        "teller waits to send on c, which main receives from",
                        "main waits for book, which teller holds");
        assertThat(explore(script(parts, """
                go("teller", () -> { book.lock(); c.send(1); book.unlock(); });
                book.lock(); book.unlock(); c.receive();""")).message())
                .contains("teller waits to send on c with book held, and main waits for book");
    }

    @Test
    void aDeadlockBehindATickerIsADeadlock() throws Exception {
        CheckResult result = explore(script("Mutex book = new Mutex();", """
                go("ticker", () -> { while (true) sleep(Duration.ofSeconds(1)); });
                book.lock(); go("clerk", book::lock).join();"""));
        assertThat(result.verdict()).hasToString("deadlock");
        assertThat(result.message()).contains("main waits for clerk, who waits for main", "Only ticker can still move");
    }

    @Test
    void aSendIsShownBeforeItsReceive() throws Exception {
        assertThat(actions(explore(script(
                        "Chan<Integer> c = Chan.unbuffered();",
                        "go(() -> c.send(1)); sleep(Duration.ofSeconds(1)); assert c.receive() == 2;"))))
                .containsSubsequence("sends 1 on c", "receives 1 from c");
        assertThat(actions(explore(script(
                        "BlockingQueue<Integer> q = new SynchronousQueue<>();",
                        "go(() -> q.put(1)); sleep(Duration.ofSeconds(1)); assert q.take() == 2;"))))
                .containsSubsequence("puts 1 in q", "takes 1 from q");
    }

    @Test
    void aWaitWaits() throws Exception {
        assertThat(actions(explore(script(
                        "Object bell = new Object();", "synchronized (bell) { bell.wait(1000); } assert false;"))))
                .containsSubsequence(
                        "locks bell", "waits on bell, letting go of it", "times out on bell", "locks bell again");
    }

    @Test
    void theLibrarysOwnProcessesAreLeftOut() throws Exception {
        CheckResult result = explore(script("", """
                after(Duration.ofSeconds(1)).receive();
                try (var words = csp.flow.Source.of("a", "b").open()) { words.receive(); }
                assert false;"""));
        assertThat(result.explored().trace().processes()).containsExactly("main");
        assertThat(result.message()).doesNotContain("feeder", "timer");
    }

    @Test
    void whoeverClosedAChannelTooSoonIsNamed() throws Exception {
        assertThat(explore(script("Chan<Integer> c = Chan.buffered(1);", "go(\"closer\", c::close).join(); c.send(1);"))
                        .message())
                .contains("closer closed c (line 3)");
    }

    /** Names and messages are the program's own, and may read like anything that a report says. */
    @Test
    void aDiagnosisGoesByWhatHappenedAndNotByItsWords() throws Exception {
        String forgotten = explore(script("", """
                var till = new Mutex("a permit from the till");
                go(till::lock).join();
                till.lock();""")).message();
        assertThat(forgotten).contains("took a permit from the till at Script.java:3", "A missing unlock");

        String imitation = explore(script("", """
                Chan<Integer> pies = Chan.unbuffered("pies");
                pies.close();
                pies.receiveOrEmpty();
                throw new IllegalStateException("cannot send on pies: it is closed");""")).message();
        assertThat(imitation).contains("threw IllegalStateException").doesNotContain("was closed", "too early");
    }

    @Test
    void theCloserIsThatOfTheChannelWhichRefused() throws Exception {
        String message = explore(script("", """
                Chan<Integer> pies = Chan.unbuffered("pies"), tarts = Chan.unbuffered("tarts");
                go("baker", pies::close).join();
                go("cook", tarts::close).join();
                try { pies.send(1); } finally { go("eater", tarts::receiveOrEmpty).join(); }""")).message();
        assertThat(message).contains("baker closed pies");
    }
}
