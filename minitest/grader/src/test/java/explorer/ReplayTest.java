package explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import minitest.engine.CheckResult;
import minitest.grade.Grader;
import minitest.search.Token;
import minitest.trace.Trace;
import minitest.worker.Options;
import org.junit.jupiter.api.Test;

class ReplayTest extends Exploring {
    private static final String DINER = """
            import static csp.Csp.*;
            import csp.*;
            void main() {
              run(() -> {
                Mutex pantry = new Mutex();
                Mutex till = new Mutex();
                go("cook", () -> { pantry.lock();
                  till.lock(); till.unlock(); pantry.unlock(); });
                go("waiter", () -> { till.lock();
                  pantry.lock(); pantry.unlock(); till.unlock(); });
              });
            }
            """;

    private static Options replaying(CheckResult failure) {
        return new Options(1000, failure.explored().replay(), 5, false);
    }

    @Test
    void aDeadlockIsShownInColumnsWithItsLines() throws Exception {
        assertThat(explore(DINER).message()).isEqualToNormalizingWhitespace("""
                cook waits for waiter, who waits for cook.
                A lock-order cycle: they take the same locks in different orders.
                - cook holds pantry (line 7), and wants till (line 8).
                - waiter holds till (line 9), and wants pantry (line 10).

                   cook                            waiter                          line
                1  locks pantry                                                    7
                2                                  locks till                      9
                   waits for till (behind waiter)
                   Script.java:8
                                                   waits for pantry (behind cook)
                                                   Script.java:10
                """);
    }

    @Test
    void aRaceIsShownAfterTheTransferThatCameBeforeIt() throws Exception {
        CheckResult result = explore(script("", """
                Chan<List<Integer>> c = Chan.unbuffered();
                go(() -> { List<Integer> list = new ArrayList<>(); c.send(list); list.add(1); });
                c.receive().size();"""));
        assertThat(result.explored().trace().steps())
                .map(Trace.Step::action)
                .containsSubsequence("receives [] from c", "calls list.add(1): true")
                .contains("sends [] on c", "calls list.size()");
    }

    @Test
    void choicePointsAreData() throws Exception {
        Trace trace = explore(DINER).explored().trace();
        assertThat(trace.processes()).containsExactly("cook", "waiter");
        assertThat(trace.choices().subList(0, 2))
                .containsExactly(
                        new Trace.ChoicePoint(0, List.of("cook", "waiter"), 0),
                        new Trace.ChoicePoint(1, List.of("cook", "waiter"), 1));
    }

    @Test
    void aTokenRepeatsItsTraceAndSurvivesAPrint() throws Exception {
        CheckResult found = explore(DINER);
        CheckResult again =
                explore(DINER.replace("{ till.lock();", "{ IO.println(\"here\"); till.lock();"), replaying(found));
        assertThat(again.explored().trace()).isEqualTo(found.explored().trace());
        assertThat(again.printed()).isEqualToIgnoringNewLines("here");
    }

    @Test
    void aTokenForOtherCodeSaysSo() throws Exception {
        Options replay = replaying(explore(DINER));
        assertThatThrownBy(() -> explore(script("", "go(() -> yieldNow());"), replay))
                .hasMessageContaining("changed too much");
        for (String garbage : List.of("", "z!", "1", "vvvvvvvvvvvv1", "111g")) {
            assertThatThrownBy(() -> Token.parse(garbage)).hasMessageContaining("not a replay token");
        }
    }

    @Test
    void aFailureIsShrunkToFewSwitches() throws Exception {
        CheckResult result = explore(script("AtomicInteger n = new AtomicInteger();", """
                run(() -> { for (int p = 0; p < 3; p++) go(() -> { for (int i = 0; i < 4; i++) n.set(n.get() + 1); }); });
                assert n.get() == 12;"""));
        List<Trace.Step> steps = result.explored().trace().steps().stream()
                .filter(step -> step.move() > 0)
                .toList();
        int switches = 0;
        for (int i = 1; i < steps.size(); i++) {
            switches += steps.get(i).process().equals(steps.get(i - 1).process()) ? 0 : 1;
        }
        // Four processes need three, and losing an update takes one more.
        assertThat(switches).as(result.message()).isEqualTo(4);
    }

    @Test
    void anotherJvmGivesTheSameReportDespiteHashesAndRandomness() throws Exception {
        Path file = Files.writeString(
                folder.resolve("Shifty.java"), script("class Key { String name; Key(String n) { name = n; } }", """
                Set<Key> keys = new HashSet<>();
                for (String name : Set.of("a", "b", "c", "d", "e")) keys.add(new Key(name));
                Chan<String> out = Chan.buffered(5);
                for (Key key : keys) go(key.name, () -> { Thread.sleep(new Random().nextInt(3)); out.send(key.name); });
                assert !(out.receive() + out.receive()).equals("db");"""));
        try (Grader one = new Grader();
                Grader other = new Grader()) {
            CheckResult first = one.explore(file, Options.USUAL).checks().getFirst();
            assertThat(first.explored().replay()).isNotNull();
            assertThat(other.explore(file, Options.USUAL).checks()).containsExactly(first);
            assertThat(one.explore(file, Options.USUAL).checks()).containsExactly(first);
        }
    }

    @Test
    void aHashSetIsInOneOrderThatIsNotThatOfInsertion() throws Exception {
        CheckResult result = explore(script("enum Day { MON, TUE { }, WED, THU, FRI } class Key {}", """
                List<Key> keys = Stream.generate(Key::new).limit(8).toList();
                assert !List.copyOf(new HashSet<>(keys)).equals(keys);
                List<String> names = Stream.of(Day.values()).map(Day::name).toList();
                assert new HashSet<>(List.of(Day.values())).toString().equals(new HashSet<>(names).toString());"""));
        assertThat(result.verdict()).as(result.message()).hasToString("passed");
    }

    @Test
    void aScriptsOwnSuiteIsExplored() throws Exception {
        CheckResult result = explore("""
                import static minitest.Minitest.*;
                void main() { test("two is odd", () -> false); suite(); }""");
        assertThat(result.verdict()).hasToString("failed");
        assertThat(result.message()).contains("two is odd");
    }
}
