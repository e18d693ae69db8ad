package runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import minitest.cli.CommandLines;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import runner.SmallWorkbook.Result;

class CommandsTest {
    @TempDir
    Path root;

    private SmallWorkbook workbook;

    @BeforeEach
    void makeWorkbook() throws IOException {
        workbook = SmallWorkbook.in(root);
    }

    private static JsonArray array(Result result) {
        return JsonParser.parseString(result.out()).getAsJsonArray();
    }

    private List<Boolean> done() {
        return array(workbook.run("list", "--json")).asList().stream()
                .map(e -> e.getAsJsonObject().get("done").getAsBoolean())
                .toList();
    }

    @Test
    void theMainJobMovesOnToTheFirstUnsolvedExercise() throws IOException {
        workbook.write("doubler", "return n + n;");
        Result result = workbook.run();
        assertThat(result.status()).isZero();
        assertThat(result.out())
                .contains("The Tripler", "Multiply.", "expected 3 but got 0")
                .doesNotContain("The Doubler");
        assertThat(done()).containsExactly(true, false);
        workbook.write("doubler", "return n;");
        assertThat(done()).containsExactly(false, false);
    }

    @Test
    void listHasTheFixedFields() {
        assertThat(array(workbook.run("list", "--json")).get(0)).isEqualTo(JsonParser.parseString("""
                {id: doubler, chapter: sums, title: "The Doubler", done: false,
                 file: "exercises/01-sums/01-doubler/Doubler.java",
                 solution: "exercises/01-sums/01-doubler/answers/solution.java"}"""));
    }

    @Test
    void checkGivesJsonAndXmlAndOneBrokenExerciseSparesTheNext() throws Exception {
        Files.delete(workbook.exercise("doubler").checks());
        workbook.write("tripler", "IO.println(\"noise\"); return 3 * n;");
        Result result = workbook.run("check", "SUMS", "--json", "--junit-xml", "out/report.xml");
        assertThat(result.status()).isEqualTo(1);
        assertThat(array(result).asList())
                .map(e -> e.getAsJsonObject().get("verdict").getAsString())
                .containsExactly("compile-error", "passed");
        JsonObject check = array(result)
                .get(1)
                .getAsJsonObject()
                .getAsJsonArray("checks")
                .get(0)
                .getAsJsonObject();
        assertThat(check.keySet()).contains("name", "passed", "message");
        Element report = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(root.resolve("out/report.xml").toFile())
                .getDocumentElement();
        assertThat(List.of(report.getAttribute("tests"), report.getAttribute("failures")))
                .containsExactly("3", "1");
        for (String tag : List.of("testsuite", "testcase")) {
            assertThat(((Element) report.getElementsByTagName(tag).item(1)).getAttribute("time"))
                    .matches("\\d+\\.\\d{3}");
        }
        assertThat(((Element) report.getElementsByTagName("testcase").item(1)).getAttribute("name"))
                .isEqualTo("one <&> works");
    }

    @Test
    void anAnswerOfAnyNameIsGradedAndRecordsNothing() throws IOException {
        Files.writeString(root.resolve("my answer.txt"), "public " + SmallWorkbook.answer("Doubler", "return n << 1;"));
        assertThat(workbook.run("check", "doubler", "--answer", "my answer.txt").status())
                .isZero();
        assertThat(root.resolve(".minitest")).doesNotExist();
    }

    @Test
    void runShowsWhatAPassingAnswerPrintsAndCheckDoesNot() throws IOException {
        workbook.write("tripler", "IO.println(\"given \" + n); return 3 * n;");
        assertThat(workbook.run("run", "tripler").out()).contains("given 1", "given 0", "tripler: passed");
        assertThat(workbook.run("check", "tripler").out()).doesNotContain("given");
        assertThat(workbook.run("run").out()).contains("doubler: failed");
        Files.writeString(root.resolve("Script.java"), "void main() {}");
        assertThat(workbook.run("run", "Script.java").err()).contains("not an exercise", "jbang Script.java");
    }

    @Test
    void watchAndHelpDoWhatTheySay() {
        assertThat(workbook.run("watch")).isEqualTo(workbook.run());
        assertThat(workbook.run("watch", "tripler").out())
                .contains("The Tripler")
                .doesNotContain("The Doubler");
        assertThat(workbook.run("help")).isEqualTo(workbook.run("--help"));
        assertThat(workbook.run("help", "check").out()).contains("jbang minitest check", "--class");
    }

    @Test
    void printedCommandsWorkFromWhereTheyWerePrinted() throws IOException {
        Path launcher = Files.writeString(root.resolve("jbang"), "");
        Files.writeString(root.resolve("jbang.cmd"), "");
        assertThat(workbook.run("hint").out()).contains(": bash ./jbang minitest hint doubler");
        launcher.toFile().setExecutable(true);
        assertThat(workbook.run("hint").out()).contains(": ./jbang minitest solution doubler");
        Path below = workbook.exercise("doubler").folder();
        assertThat(new SmallWorkbook(below).run("check", "nothing").err()).contains(": ../../../jbang minitest list");
        CommandLines windows = new CommandLines(below, true);
        assertThat(windows.respell("./jbang minitest list")).isEqualTo("..\\..\\..\\jbang minitest list");
        assertThat(windows.quoted("Jo's A&B.java")).isEqualTo("\"Jo's A&B.java\"");
        assertThat(new CommandLines(root, false).quoted("Jo's A&B.java")).isEqualTo("'Jo'\\''s A&B.java'");
    }

    @Test
    void exploreHasTheFixedFields() throws IOException {
        Files.writeString(root.resolve("my-script.java"), "void main() { IO.println(\"noise\"); }");
        Result result = workbook.run("explore", "my-script.java", "--json");
        assertThat(result.status()).isZero();
        assertThat(JsonParser.parseString(result.out()).toString())
                .contains("\"verdict\":\"passed\"", "\"schedules\":1", "\"exhaustive\":true", "\"replay\":null");
    }

    @Test
    void slowFindsTheBugOfTrustingASleep() throws IOException {
        Files.writeString(root.resolve("Trusting.java"), """
                volatile boolean ready;
                void main() throws Exception { csp.Csp.go(() -> ready = true); Thread.sleep(60_000); assert ready; }
                """);
        assertThat(workbook.run("explore", "Trusting.java").status()).isZero();
        assertThat(workbook.run("explore", "Trusting.java", "--slow").out()).contains("failed", "--slow --replay");
    }

    @Test
    void aLongRoutineTraceIsLeftOutUntilItIsAskedFor() throws IOException {
        Files.writeString(workbook.exercise("doubler").checks(), """
                import static minitest.Minitest.*;
                import static minitest.explore.Explore.*;
                void main() {
                    test("it doubles", explored(() -> {
                        csp.Chan<Integer> tray = csp.Chan.buffered("tray", 30);
                        for (int n = 0; n < 30; n++) tray.send(n);
                        return Doubler.of(1) == 2;
                    }));
                    suite();
                }
                """);
        String report = workbook.run("check", "doubler").out();
        assertThat(report).contains("answered false", "--trace shows them").doesNotContain("on tray");
        String token = report.replaceFirst("(?s).*--replay (\\w+).*", "$1");
        assertThat(workbook.run("check", "doubler", "--replay", token, "--trace")
                        .out())
                .contains("sends 29 on tray");
    }

    @Test
    void wrongCallsExitWithTwoAndSayWhy() {
        for (String row : List.of(
                "check dubler|Did you mean doubler?",
                "check nothing/like/it|like/it\". To see them all",
                "hint sums|Name one",
                "check --answer x|exactly one",
                "check doubler --answer gone.java|no file gone.java",
                "check doubler --replay ???|not a replay token",
                "check doubler --replay 111|none of these checks",
                "check doubler --states|give --json too",
                "read lost-updat|Did you mean lost-update?",
                "read timing|no exercise or chapter",
                "check --schedules 0|1 or more",
                "check --junit-xml exercises|Cannot write",
                "check --class gone|no folder or zip",
                "check --class jbang-catalog.json|neither a folder nor a zip",
                "check --csv marks.csv|goes with --class",
                "check --class exercises --student nobody|no student",
                "explore gone.java|no file",
                "chek|check")) {
            String[] parts = row.split("\\|", 2);
            Result result = workbook.run(parts[0].split(" "));
            assertThat(result.status()).as(row).isEqualTo(2);
            assertThat(result.err()).contains(parts[1]);
            assertThat(result.out()).isEmpty();
        }
    }

    @Test
    void hintsComeOneAtATimeAndTheSolutionChangesNothing() {
        assertThat(workbook.run("hint", "doubler").out()).contains("A nudge.").doesNotContain("A shove.");
        assertThat(workbook.run("hint", "doubler").out()).contains("A nudge.", "A shove.");
        assertThat(workbook.run("solution", "exercises/01-sums/01-doubler/Doubler.java")
                        .out())
                .contains("2 * n");
        assertThat(workbook.exercise("doubler").file()).content().contains("TODO");
    }

    @Test
    void resetKeepsEveryVersion() throws IOException {
        for (String body : List.of("return 1;", "return 2;")) {
            workbook.write("doubler", body);
            assertThat(workbook.run("reset", "doubler").out()).contains("kept in");
        }
        assertThat(root.resolve(".minitest/kept/Doubler-1.java")).content().contains("return 1;");
        assertThat(root.resolve(".minitest/kept/Doubler-2.java")).content().contains("return 2;");
        assertThat(workbook.exercise("doubler").file()).content().contains("TODO");
    }

    @Test
    void theAuditNoticesWhatIsMissingOrWronglyGraded() throws IOException {
        Path answers = workbook.exercise("doubler").answers();
        Files.writeString(answers.resolve("wrong-lucky.java"), SmallWorkbook.answer("Doubler", "return 2 * n * n;"));
        Files.writeString(answers.resolve("right-not.java"), SmallWorkbook.answer("Doubler", "return 2;"));
        Files.writeString(
                answers.resolve("verdicts.txt"),
                "starter.java | crashed | zero works\nwrong-lucky.java | failed | zero works\n");
        Result result = workbook.run("audit", "doubler");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out())
                .contains(
                        "two wrong answers",
                        "right-not.java must pass",
                        "wrong-lucky.java must compile and get failed",
                        "starter.java must compile and get crashed");
    }

    @Test
    void theWholeAuditKeepsTheOrderAndCountsTheFaultyExercises() throws IOException {
        for (String id : List.of("doubler", "tripler")) {
            Files.writeString(workbook.exercise(id).answers().resolve("verdicts.txt"), "");
        }
        Result result = workbook.run("audit");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out())
                .containsSubsequence("doubler", "two wrong", "tripler", "two wrong", "0 passed, 2 failed");
    }

    @Test
    void anAuditOfNothingDoesNotPass(@TempDir Path empty) throws IOException {
        Files.writeString(empty.resolve("jbang-catalog.json"), "{}");
        Files.createDirectory(empty.resolve("exercises"));
        Result result = new SmallWorkbook(empty).run("audit");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("has no exercises");
    }
}
