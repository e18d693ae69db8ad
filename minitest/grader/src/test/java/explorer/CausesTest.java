package explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import minitest.engine.CheckResult;
import minitest.trace.Snapshot;
import minitest.trace.Trace;
import minitest.verdict.CauseKind;
import minitest.worker.Options;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each kind of cause is named from evidence, with the program's own values. The audit holds the exercises to the same. */
class CausesTest extends Exploring {
    private record Mistake(CauseKind kind, String says, String declarations, String body) {}

    private static final String LOST_UPDATE = """
            run(() -> { go("ann", () -> n++); go("bob", () -> n++); });
            assert n == 2;""";

    private static final List<Mistake> MISTAKES = List.of(
            new Mistake(
                    CauseKind.LOST_UPDATE,
                    "changed it to 1, and ann then wrote 1 over that",
                    "volatile int n;",
                    LOST_UPDATE),
            new Mistake(
                    CauseKind.CHECK_THEN_ACT,
                    "calls seen.contains(7): false",
                    "Set<Integer> seen = ConcurrentHashMap.newKeySet(); AtomicInteger runs = new AtomicInteger();",
                    """
                    run(() -> { for (int i = 0; i < 2; i++) go(() -> { if (!seen.contains(7)) { seen.add(7); runs.incrementAndGet(); } }); });
                    assert runs.get() == 1;"""),
            new Mistake(CauseKind.ATOMICITY_VIOLATION, "reads high: 2", "volatile int low; volatile int high;", """
                    go(() -> { low = 2; high = 2; });
                    int seenLow = low; int seenHigh = high; assert seenLow >= seenHigh;"""),
            new Mistake(CauseKind.ORDER_VIOLATION, "toaster sends \"toast\" on tray", "", """
                    Chan<String> tray = Chan.buffered(2);
                    go("kettle", () -> tray.send("tea")); go("toaster", () -> tray.send("toast"));
                    assert tray.receive().equals("tea");"""),
            new Mistake(CauseKind.NEEDS_VOLATILE, "stop is a flag", "boolean stop;", """
                    go(() -> { while (!stop) sleep(Duration.ofSeconds(1)); }); go(() -> stop = true);"""),
            new Mistake(
                    CauseKind.MISSING_JOIN,
                    "main started cook",
                    "int pies;",
                    "go(\"cook\", () -> pies = 3); IO.println(pies);"),
            new Mistake(
                    CauseKind.ESCAPED_REFERENCE,
                    "all() handed out the object",
                    "Mutex guard = new Mutex(); List<String> names = new ArrayList<>(); List<String> all() { return guard.withLock(() -> names); }",
                    """
                    go(() -> guard.withLock(() -> names.add("Ada"))); all().size();"""),
            new Mistake(CauseKind.USED_AFTER_SEND, "had sent this very object on boxes", "", """
                    Chan<int[]> boxes = Chan.unbuffered();
                    go(() -> { int[] box = {1}; boxes.send(box); box[0] = 2; }); IO.println(boxes.receive()[0]);"""),
            new Mistake(CauseKind.MISSING_CLOSE, "cook's loop ends only when orders is closed", "", """
                    Chan<Integer> orders = Chan.unbuffered(); Chan<Integer> pass = Chan.unbuffered();
                    go("cook", () -> { for (int order : orders) pass.send(order); pass.close(); });
                    orders.send(1); for (int dish : pass) IO.println(dish);"""),
            new Mistake(
                    CauseKind.WAIT_WITHOUT_LOOP,
                    "without testing its condition again",
                    "Object bell = new Object(); boolean ready;",
                    """
                    go(() -> { synchronized (bell) { ready = true; bell.notify(); } });
                    synchronized (bell) { if (!ready) bell.wait(); assert ready; }"""),
            new Mistake(
                    CauseKind.LOST_WAKE_UP,
                    "gives no signal on bell",
                    "Object bell = new Object(); boolean ready;",
                    """
                    go(() -> { sleep(Duration.ofSeconds(1)); synchronized (bell) { ready = true; } });
                    synchronized (bell) { while (!ready) bell.wait(); }"""),
            new Mistake(CauseKind.TIMING, "At 1 s, when that was due, main was still in a sleep (line 3)", "", """
                    sleep(Duration.ofSeconds(2));
                    minitest.Expect.equal(Duration.ofSeconds(1), minitest.explore.Explore.elapsed());"""),
            new Mistake(CauseKind.CHAIN_OF_WAITS, "It was acquired 2 times", "", """
                    var letters = new java.util.concurrent.Semaphore(0);
                    for (int i = 0; i < 3; i++) go(letters::acquireUninterruptibly); letters.release(2);"""));

    @TestFactory
    Stream<DynamicTest> eachKindIsNamed() {
        return MISTAKES.stream()
                .map(mistake -> dynamicTest(mistake.kind().toString(), () -> {
                    CheckResult result = explore(script(mistake.declarations(), mistake.body()));
                    assertThat(result.cause()).as(result.message()).isEqualTo(mistake.kind());
                    assertThat(result.words()).contains(mistake.says());
                }));
    }

    @Test
    void whereTheEvidenceFitsNoKindThereIsNoAdvice() throws Exception {
        CheckResult result = explore(script("", """
                Chan<Integer> sums = Chan.unbuffered(); go(() -> sums.send(2 + 2)); assert sums.receive() == 5 : "bad sum";"""));
        assertThat(result.cause()).isEqualTo(CauseKind.NONE);
        assertThat(result.words()).isEqualTo("bad sum");
    }

    @Test
    void theDecidingStepOfALostUpdateIsTheLateWrite() throws Exception {
        CheckResult.Explored explored =
                explore(script("volatile int n;", LOST_UPDATE)).explored();
        List<Trace.Step> steps = explored.trace().steps();
        assertThat(explored.explanation().keySteps().stream()
                        .map(steps::get)
                        .map(step -> step.process() + " " + step.action()))
                .containsSubsequence("ann reads n: 0", "bob writes n = 1", "ann writes n = 1");
        assertThat(steps.get(explored.explanation().decidingStep()).process()).isEqualTo("ann");
    }

    @Test
    void showingAValueRunsNoneOfTheProgramsCode() throws Exception {
        CheckResult result = explore(script("""
                static class Loud extends AbstractList<Integer> {
                    public Integer get(int i) { IO.println("get"); return 1; }
                    public int size() { IO.println("size"); return 1; }
                    public String toString() { IO.println("toString"); return ""; } }
                volatile Object shown;""", """
                shown = new Loud(); shown = Collections.unmodifiableList(new Loud()); shown = List.of(new Loud());
                assert false;"""), Options.USUAL.keepingStates());
        assertThat(result.message())
                .contains("writes shown = a Loud", "writes shown = a list", "writes shown = [a Loud]");
        assertThat(result.printed()).isEmpty();
    }

    @Test
    void aMethodTooLongForItsVariablesToBeKeptStillRuns() throws Exception {
        CheckResult result =
                explore(script("", "int sum = 0;" + " sum = sum + 1;".repeat(6_000) + " assert sum == 6_000;"));
        assertThat(result.isPass()).as(result.message()).isTrue();
    }

    @Test
    void eachStepHasTheStateThatItLeft() throws Exception {
        String program = """
                import static csp.Csp.*; import csp.*;
                int sold;
                void main() {
                    Chan<Integer> pies = Chan.buffered(2);
                    Mutex till = new Mutex();
                    go("cook", () -> {
                        int batch = 7;
                        till.lock();
                        sold = 5;
                        pies.send(batch);
                        till.unlock();
                    }).join();
                    assert sold == 0;
                }
                """;
        assertThat(explore(program).explored().explanation().states()).isNull();

        CheckResult.Explored explored =
                explore(program, Options.USUAL.keepingStates()).explored();
        List<String> actions =
                explored.trace().steps().stream().map(Trace.Step::action).toList();
        List<Snapshot> states = explored.explanation().states();
        assertThat(states).hasSameSizeAs(actions);
        Snapshot sent = states.get(actions.indexOf("sends 7 on pies"));
        assertThat(sent.channels()).containsExactly(Map.entry("pies", new Snapshot.Channel(List.of("7"), false)));
        assertThat(sent.locks()).containsExactly(Map.entry("till", List.of("cook")));
        assertThat(sent.fields()).containsValue("5");
        assertThat(sent.processes())
                .filteredOn(one -> one.name().equals("cook"))
                .singleElement()
                .satisfies(cook -> {
                    assertThat(cook.line()).isEqualTo("Script.java:10");
                    assertThat(cook.locals()).containsEntry("batch", "7");
                });
        assertThat(states.getLast().locks()).containsEntry("till", List.of());
        assertThat(states.getLast().processes())
                .extracting(Snapshot.Standing::state)
                .containsOnly("finished");
    }
}
