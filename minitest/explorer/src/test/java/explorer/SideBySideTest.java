package explorer;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import csp.Body;
import csp.Chan;
import csp.Csp;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import minitest.rewrite.RewritingLoader;
import minitest.search.Exploration;
import minitest.search.Search;
import minitest.verdict.Verdict;
import org.junit.jupiter.api.Test;
import rewritten.Tills;

class SideBySideTest {
    private static final int SCHEDULES = 200;

    /** No run gets past its pause until every search that is still going has a run in its own. */
    @Test
    void searchesOfDifferentLoadersOverlapAndFindWhatTheyFindAlone() {
        List<Function<Runnable, Body>> programs = List.of(
                rewritten("right"),
                rewritten("right"),
                rewritten("lostUpdate"),
                rewritten("deadlock"),
                SideBySideTest::leak,
                SideBySideTest::leak);
        Phaser together = new Phaser(programs.size());
        List<CompletableFuture<Exploration>> searches = programs.stream()
                .map(program -> start(program.apply(() -> meet(together)), SCHEDULES))
                .map(search -> search.whenComplete((_, _) -> together.arriveAndDeregister()))
                .toList();
        List<Exploration> sideBySide =
                searches.stream().map(CompletableFuture::join).toList();

        assertThat(sideBySide)
                .extracting(Exploration::verdict)
                .containsExactly(
                        Verdict.PASSED, Verdict.PASSED, Verdict.FAILED, Verdict.DEADLOCK, Verdict.LEAK, Verdict.LEAK);
        assertThat(sideBySide)
                .isEqualTo(programs.stream()
                        .map(program ->
                                start(program.apply(() -> {}), SCHEDULES).join())
                        .toList());
    }

    /** If the second were let in, it would start the static fields afresh under the first. */
    @Test
    void runsOfOneLoaderTakeTurns() {
        Function<Runnable, Body> program = rewritten("alone");
        CompletableFuture<Thread> secondsMain = new CompletableFuture<>();
        CompletableFuture<CompletableFuture<Exploration>> second = new CompletableFuture<>();
        Body secondProgram = () -> {
            secondsMain.complete(Thread.currentThread());
            program.apply(() -> {}).call();
        };
        Runnable letSecondTry = () -> {
            if (!second.isDone()) {
                second.complete(start(secondProgram, 2));
                Thread main = secondsMain.join();
                while (main.isAlive() && main.getState() != Thread.State.WAITING) {
                    LockSupport.parkNanos(1_000_000);
                }
                assertThat(main.isAlive()).as("the second search is held up").isTrue();
            }
        };

        assertThat(start(program.apply(letSecondTry), 2).join().finding()).isNull();
        assertThat(second.join().join().finding()).isNull();
    }

    private static CompletableFuture<Exploration> start(Body program, int schedules) {
        return CompletableFuture.supplyAsync(
                () -> new Search("till", program).reduced().explore(schedules), Thread::startVirtualThread);
    }

    /** The limit only keeps a failure from hanging the build. */
    private static void meet(Phaser together) {
        try {
            together.awaitAdvanceInterruptibly(together.arrive(), 2, MINUTES);
        } catch (InterruptedException | TimeoutException e) {
            throw new IllegalStateException("the searches did not overlap", e);
        }
    }

    private static Body leak(Runnable pause) {
        return () -> {
            Chan<Integer> numbers = Chan.unbuffered();
            Csp.go(() -> numbers.send(1));
            Csp.go(() -> numbers.send(2));
            pause.run();
            numbers.receive();
        };
    }

    /** One of {@link Tills}, in a loader of its own. */
    private static Function<Runnable, Body> rewritten(String name) {
        Class<?> tills = RewritingLoader.reload(Tills.class);
        return pause -> () -> {
            try {
                tills.getMethod(name, Runnable.class).invoke(null, pause);
            } catch (InvocationTargetException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw (Exception) e.getCause();
            }
        };
    }
}
