package engine;

import static csp.Csp.go;
import static csp.Csp.run;
import static csp.Csp.sleep;
import static java.util.Objects.requireNonNull;
import static minitest.Expect.equal;
import static minitest.Minitest.suite;
import static minitest.Minitest.test;
import static minitest.explore.Cases.once;
import static minitest.explore.Cases.scheduled;
import static minitest.explore.Explore.elapsed;
import static minitest.explore.Inputs.ints;
import static minitest.explore.Inputs.lists;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import csp.Chan;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import minitest.engine.CheckResult;
import minitest.engine.MinitestEngine;
import minitest.verdict.Verdict;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

class ScheduledCasesTest {
    private static final Map<String, CheckResult> RESULTS = new HashMap<>();

    static class SampleChecks {
        static void main() {
            test("large and right", once("500 naps", () -> {
                for (int i = 0; i < 500; i++) sleep(Duration.ofHours(1));
                return equal(Duration.ofHours(500), elapsed());
            }));
            test("large and stuck", once("101 letters", () -> fills(101, 100)));
            test("large and racy", once("two writers", () -> {
                int[] total = {0};
                run(() -> List.of(1, 2).forEach(n -> go(() -> total[0] += n)));
                return true;
            }));
            test("generated and right", scheduled(given -> fills(given.any("letters", ints(0, 9)), 9)));
            test("generated and stuck", scheduled(given -> fills(given.any("letters", ints(0, 90)), 3)));
            test("generated and out of order", scheduled(given -> {
                List<Integer> sent = given.any("sent", lists(ints(0, 99), 0, 9));
                Chan<Integer> belt = Chan.unbuffered("belt");
                sent.forEach(n -> go("sender", () -> belt.send(n)));
                List<Integer> received = new ArrayList<>();
                sent.forEach(_ -> received.add(belt.receive()));
                return equal(sent, received);
            }));
            suite();
        }

        static boolean fills(int letters, int room) {
            Chan<Integer> tray = Chan.buffered("tray", room);
            for (int i = 0; i < letters; i++) tray.send(i);
            return true;
        }
    }

    @BeforeAll
    static void runTheSamples() {
        LauncherFactory.create(LauncherConfig.builder()
                        .enableTestEngineAutoRegistration(false)
                        .addTestEngines(new MinitestEngine(result -> RESULTS.put(result.name(), result)))
                        .build())
                .execute(LauncherDiscoveryRequestBuilder.request()
                        .selectors(selectClass(SampleChecks.class))
                        .build());
    }

    private static CheckResult result(String name, Verdict verdict) {
        CheckResult result = requireNonNull(RESULTS.get(name));
        assertThat(result.verdict()).as(result.message()).isEqualTo(verdict);
        return result;
    }

    @Test
    void aPassClaimsOnlyTheSchedulesThatWereTried() {
        assertTried(1, "one schedule only", "large and right");
        assertTried(40, "sample of 40 schedules", "generated and right");
    }

    private static void assertTried(int schedules, String extent, String check) {
        CheckResult.Explored explored =
                requireNonNull(result(check, Verdict.PASSED).explored());
        assertThat(explored.schedules()).isEqualTo(schedules);
        assertThat(explored.exhaustive()).isFalse();
        assertThat(explored.extent()).isEqualTo(extent);
    }

    @Test
    void aLargeFailureIsToldBriefly() {
        assertThat(result("large and stuck", Verdict.DEADLOCK).message())
                .startsWith("With 101 letters:")
                .contains("main waits to send on tray", "Its buffer of 100 is full")
                .hasSizeLessThan(600);
        assertThat(result("large and racy", Verdict.RACE).message()).startsWith("With two writers:");
    }

    @Test
    void aFailingInputIsShrunkAndComesWithItsTrace() {
        assertThat(result("generated and stuck", Verdict.DEADLOCK).message()).contains("With letters = 4:", "sends 2");
        assertThat(result("generated and out of order", Verdict.FAILED).message())
                .containsPattern("With sent = \\[(0, 1|1, 0)]:")
                .contains("belt");
    }

    @Test
    void theyRefuseToRunWhereRacesWouldBeMissed() {
        assertThatThrownBy(once("anything", () -> true)::passes).hasMessageContaining("would miss races");
        assertThatThrownBy(scheduled(_ -> true)::passes).hasMessageContaining("would miss races");
    }
}
