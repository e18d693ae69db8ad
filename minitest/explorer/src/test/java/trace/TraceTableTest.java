package trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import minitest.trace.Explanation;
import minitest.trace.Trace;
import minitest.trace.Trace.Kind;
import minitest.trace.Trace.Step;
import minitest.trace.TraceTable;
import minitest.verdict.CauseKind;
import org.junit.jupiter.api.Test;

class TraceTableTest {
    private final List<Step> steps = new ArrayList<>();

    private void add(Kind kind, String process, String action, int line) {
        steps.add(new Step(kind, kind == Kind.STEP ? steps.size() + 1 : 0, process, action, "Diner.java:" + line, 0));
    }

    private String table() {
        return TraceTable.of(
                new Trace(steps.stream().map(Step::process).distinct().toList(), steps, List.of()));
    }

    /** Each process speaks in a letter of its own, so any that strays from its column shows. */
    @Test
    void wordsStayInTheirColumnAndOnThePage() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            steps.clear();
            String letters = "QWXZ".substring(0, 1 + random.nextInt(3));
            for (int row = 0; row < 12; row++) {
                String letter = String.valueOf(letters.charAt(row % letters.length()));
                String word = letter.repeat(1 + random.nextInt(13)) + " ";
                add(
                        Kind.STEP,
                        letter.repeat(4),
                        word.repeat(1 + random.nextInt(8)).strip(),
                        row);
            }
            List<String> rows = table().lines().toList();
            for (String row : rows) {
                assertThat(row.length()).as(table()).isLessThanOrEqualTo(77);
                for (int i = 0; i < letters.length(); i++) {
                    char letter = letters.charAt(i);
                    int next = i + 1 < letters.length() ? rows.getFirst().indexOf(letters.charAt(i + 1)) : 77;
                    if (row.indexOf(letter) >= 0) {
                        assertThat(row.indexOf(letter))
                                .as(table())
                                .isGreaterThanOrEqualTo(rows.getFirst().indexOf(letter));
                        assertThat(row.lastIndexOf(letter)).as(table()).isLessThan(next - 1);
                    }
                }
            }
        }
    }

    @Test
    void repeatsAreFolded() {
        for (int i = 0; i < 17; i++) {
            add(Kind.STEP, "cook", "locks till", 3);
            add(Kind.STEP, "cook", "unlocks till", 4);
        }
        for (int i = 0; i < 30; i++) {
            add(Kind.STEP, "cook", "sends " + i + " on pies", 5);
        }
        assertThat(table())
                .contains("the same 2 rows, 16 more times", "sends 1 on", "27 more like these", "sends 29 on")
                .hasLineCount(8);
    }

    @Test
    void aLongTraceKeepsWhatWentWrong() {
        for (int i = 0; i < 100; i++) {
            add(
                    i == 50 ? Kind.ACCESS : Kind.STEP,
                    i == 50 ? "cook" : "waiter",
                    i == 50 ? "writes pantry" : "signals bell",
                    i);
        }
        add(Kind.WAIT, "waiter", "waits for pantry", 100);
        assertThat(table()).contains("writes pantry", "waits for pantry", "...");
        assertThat(table().lines().count()).isLessThan(32);
    }

    @Test
    void noWordIsSplit() {
        for (String process : List.of("ann", "bob", "cy")) {
            add(Kind.STEP, process, "calls " + process + "reservationsByCustomer.computeIfAbsent twice", 1);
        }
        steps.forEach(step -> assertThat(table()).contains(step.action().split(" ", -1)));
    }

    @Test
    void anExcerptHasOnlyTheKeyStepsAndMarksTheDecidingOne() {
        for (int i = 1; i <= 30; i++) {
            add(Kind.STEP, "cook", "sends " + i + " on pies", i);
        }
        String excerpt = TraceTable.keySteps(
                new Trace(List.of("cook"), steps, List.of()),
                new Explanation(CauseKind.NONE, List.of(2, 19), 19, null));
        assertThat(excerpt.lines().skip(1))
                .containsExactly("   3  sends 3 on pies   line 3", " >20  sends 20 on pies  line 20");
    }
}
