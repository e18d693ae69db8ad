package stress;

import static org.assertj.core.api.Assertions.assertThat;

import module java.base;
import org.junit.jupiter.api.Test;
import stress.Oracle.Judgement;
import stress.Oracle.Ruling;
import stress.Program.Item;

/** Faults are planted by programs that do one thing live and another when explored, in every round. */
class OracleTest {
    private static final List<String> SHARED = List.of(
            "final AtomicInteger count = new AtomicInteger();",
            "final CountDownLatch both = new CountDownLatch(2);",
            "final Counter left = new Counter(), right = new Counter();");

    private static final Oracle ORACLE = new Oracle(Duration.ZERO);

    private static Source planted(List<String> first, List<String> second, boolean mayHang) {
        return new Source(
                "Planted", Item.class, SHARED, List.of(first, second), List.of("count.get()"), mayHang, false);
    }

    private static Judgement judge(Source source) throws Exception {
        return ORACLE.judge(new Compiled(List.of(source)), source);
    }

    private static Judgement judge(String first, String second, boolean mayHang) throws Exception {
        return judge(planted(List.of(first), List.of(second), mayHang));
    }

    @Test
    void anOutcomeThatWasNotExploredIsAFaultAndIsShrunk() throws Exception {
        Source source = planted(
                List.of("both.getCount()", "count.addAndGet(Jitter.isLive() ? 7 : 1)"), List.of("count.get()"), false);
        Judgement judgement = judge(source);
        assertThat(judgement.ruling()).isEqualTo(Ruling.MISSED_OUTCOME);
        assertThat(ORACLE.shrink(source, judgement).evidence())
                .contains("count.addAndGet(", "[[7], [], [7]]", "[[1], [], [1]]")
                .doesNotContain("both.getCount()");
    }

    @Test
    void soIsADeadlockOnMonitors() throws Exception {
        String crossed =
                "{ if (Jitter.isLive()) synchronized (%s) { both.countDown(); both.await(); synchronized (%s) {} } }";
        assertThat(judge(crossed.formatted("left", "right"), crossed.formatted("right", "left"), true)
                        .ruling())
                .isEqualTo(Ruling.MISSED_HANG);
    }

    @Test
    void aHangThatWasExploredIsNone() throws Exception {
        Judgement judgement = judge("both.await()", "both.countDown()", true);
        assertThat(judgement.ruling()).isEqualTo(Ruling.AGREED);
        assertThat(judgement.liveOutcomes()).isOne();
    }

    @Test
    void aPoolsIdleWorkerDoesNotHideAHang() throws Exception {
        String hangs = """
                { var pool = new ThreadPoolExecutor(0, 1, 1, DAYS, new SynchronousQueue<>(), task -> daemon(task));
                  if (Jitter.isLive()) try (pool) { pool.submit(() -> {}).get(); both.await(); } }""";
        assertThat(judge(hangs, "count.get()", true).ruling()).isEqualTo(Ruling.MISSED_HANG);
    }

    @Test
    void anExploredDeadlockDoesNotExcuseAnotherOutcome() throws Exception {
        assertThat(judge("{ if (!Jitter.isLive()) both.await(); }", "both.countDown()", true)
                        .ruling())
                .isEqualTo(Ruling.MISSED_OUTCOME);
    }

    @Test
    void accusingAProgramThatIsSaidToBeRightIsAFalseAlarm() throws Exception {
        assertThat(judge("both.await()", "count.get()", false).ruling()).isEqualTo(Ruling.FALSE_ALARM);
        assertThat(judge("left.increment()", "left.increment()", false).ruling())
                .isEqualTo(Ruling.FALSE_ALARM);
    }
}
