package conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import module java.base;
import minitest.execution.Execution;
import minitest.execution.Strategy;
import minitest.rewrite.RewritingLoader;
import minitest.search.Exploration;
import minitest.search.Search;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Random calls get the same results and exceptions in a schedule as from the real JDK, and block at the same one. */
class SameResultsTest {
    private static final int SEEDS = Integer.getInteger("conformance.seeds", 12);
    private static final Class<?> REWRITTEN = RewritingLoader.reload(Sequence.class);

    @TestFactory
    Stream<DynamicTest> eachClassBehavesAsTheJdks() {
        return new Subjects(new Random(0))
                .all().keySet().stream()
                        .map(subject -> dynamicTest(subject, () -> {
                            for (int seed = 0; seed < SEEDS; seed++) {
                                List<String> explored = explored(subject, seed);
                                assertThat(explored)
                                        .as("%s, seed %d", subject, seed)
                                        .isNotEmpty()
                                        .isEqualTo(real(subject, seed, explored.size()));
                            }
                        }));
    }

    private static List<String> explored(String subject, long seed) throws ReflectiveOperationException {
        Method play = REWRITTEN.getMethod("play", String.class, long.class, Consumer.class);
        List<String> log = new ArrayList<>();
        Consumer<String> note = entry -> {
            if (!Execution.current().isOver()) log.add(entry);
        };
        Exploration result = new Search("", () -> play.invoke(null, subject, seed, note)).follow(Strategy.USUAL);
        assertThat(result.verdict())
                .as("%s, seed %d\n%s", subject, seed, result.explanation())
                .hasToString(log.size() % 2 == 0 ? "passed" : "deadlock");
        return log;
    }

    /** Ends when the thread does, or when it has got as far as the schedule did and waits there with no limit. */
    private static List<String> real(String subject, long seed, int length) throws InterruptedException {
        List<String> log = new CopyOnWriteArrayList<>();
        Thread thread = Thread.ofVirtual().start((csp.Body) () -> Sequence.play(subject, seed, log::add));
        while (thread.isAlive() && log.size() <= length && !(log.size() == length && isBlocked(thread, log))) {
            thread.join(Duration.ofNanos(100_000));
        }
        return List.copyOf(log);
    }

    private static boolean isBlocked(Thread thread, List<String> log) {
        return log.size() % 2 == 1 && thread.getState() == Thread.State.WAITING;
    }
}
