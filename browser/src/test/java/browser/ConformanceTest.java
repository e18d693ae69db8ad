package browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import browser.build.Engine;
import browser.trial.Tab;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.FutureTask;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import minitest.grade.Grade;
import minitest.grade.Grader;
import minitest.grade.Script;
import minitest.grade.SourceText;
import minitest.report.JsonReport;
import minitest.report.Style;
import minitest.report.TextReport;
import minitest.report.Viewer;
import minitest.verdict.Verdict;
import minitest.workbook.Exercise;
import minitest.workbook.Folders;
import minitest.workbook.TextFile;
import minitest.worker.Options;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.TestAbortedException;

/** The browser's verdicts, held to the runner's. docs/browser.adoc has the flags. */
class ConformanceTest {
    private static final int SCRIPT_SCHEDULES = 50;
    private static final Grader RUNNER = new Grader();
    private static final SortedSet<String> FETCHED = new TreeSet<>();

    private record Answer(Exercise exercise, Path file) {}

    @AfterAll
    static void finish() throws IOException {
        RUNNER.close();
        if (Boolean.getBoolean("conformance.record")) {
            Path list = InBrowser.WORKBOOK.root().resolve(Engine.FIRST_DOWNLOAD);
            FETCHED.removeIf(path -> path.startsWith("minitest/copy/"));
            FETCHED.addAll(Files.readAllLines(list));
            Files.writeString(list, String.join("\n", FETCHED) + "\n");
        }
    }

    @TestFactory
    Stream<DynamicTest> anAnswerOfTheAuditGetsTheRunnersReport() {
        List<Answer> answers = new ArrayList<>();
        for (Exercise exercise : InBrowser.WORKBOOK.exercises()) {
            Folders.list(exercise.answers(), ".*\\.java").forEach(file -> answers.add(new Answer(exercise, file)));
        }
        return sampleOf(answers, "conformance.answers", 4)
                .map(answer -> announced(
                        answer.exercise.id() + "/" + answer.file.getFileName(),
                        () -> compare(answer.exercise, TextFile.read(answer.file))));
    }

    @TestFactory
    Stream<DynamicTest> aScriptOfTheBookIsExploredAlike() {
        List<Path> scripts = Folders.numbered(InBrowser.WORKBOOK.root().resolve("chapters")).stream()
                .flatMap(chapter -> Folders.list(chapter, "\\w+\\.java").stream())
                .filter(script -> TextFile.read(script).contains("void main("))
                .toList();
        return sampleOf(scripts, "conformance.scripts", 2)
                .map(script -> announced(InBrowser.WORKBOOK.relative(script), () -> compare(script)));
    }

    /** Slips of the hand, most of which javac objects to. */
    @TestFactory
    Stream<DynamicTest> aSolutionWithAWordOutOfPlaceGetsTheRunnersReport() {
        Random random = new Random(Long.getLong("conformance.seed", 1));
        return sampleOf(InBrowser.WORKBOOK.exercises(), "conformance.slips", 3).map(exercise -> {
            String text = TextFile.read(exercise.solution());
            List<MatchResult> words = Pattern.compile("\\w+|\\S")
                    .matcher(text)
                    .region(text.indexOf("\nclass "), text.length())
                    .results()
                    .toList();
            MatchResult gone = words.get(random.nextInt(words.size()));
            String instead = random.nextBoolean()
                    ? ""
                    : words.get(random.nextInt(words.size())).group();
            String slip = "%s with '%s' for '%s' at %s".formatted(exercise.id(), instead, gone.group(), gone.start());
            return announced(
                    slip,
                    () -> compare(exercise, text.substring(0, gone.start()) + instead + text.substring(gone.end())));
        });
    }

    private static <T> Stream<T> sampleOf(List<T> all, String flag, int usual) {
        List<T> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, new Random(Long.getLong("conformance.seed", 1)));
        String count = System.getProperty(flag, String.valueOf(usual));
        return shuffled.stream().limit(count.equals("all") ? all.size() : Integer.parseInt(count));
    }

    /** Maven is silent until the class is done, and names no dynamic test. */
    private static DynamicTest announced(String name, Executable comparison) {
        return dynamicTest(name, () -> {
            String outcome = "DIFFERS";
            try {
                comparison.execute();
                outcome = "same";
            } catch (TestAbortedException cannotRun) {
                outcome = cannotRun.getMessage();
                throw cannotRun;
            } finally {
                System.out.println(name + ": " + outcome);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "return yeer % 4 == 0;",
                "return \"yes\"",
                "return “yes”;",
                "int[] none = null; return none[year] > 0;",
                "Object answer = new LeapYear(); return (Boolean) answer;",
                "return true; } void twice(int a, int a) {",
                "return 1 / 0 > year;",
                "enum Day { MON, TUE, WED } IO.println(new java.util.HashSet<>(java.util.List.of(Day.values()))); return true;",
                "return isLeap(year + 1);",
                "System.exit(3); return true;",
                "while (true) IO.println(\"<b>again</b>\");"
            })
    void anAccidentGetsTheRunnersReport(String body) throws Exception {
        compare(leapYear(), "class LeapYear { static boolean isLeap(int year) { " + body + " } }");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "var all = new java.util.ArrayList<long[]>(); while (true) all.add(new long[100_000]);",
                "while (year != 0) { year |= 1; } return true;",
                "String text = \"\"; while (year != 0) text += year; return true;",
                "var all = new java.util.ArrayList<Integer>(); while (year != 0) all.add(0, 1); return true;"
            })
    @Tag("slow")
    void soDoesOneThatRunsToALimit(String body) throws Exception {
        anAccidentGetsTheRunnersReport(body);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "class LeapYear { static boolean leap(int year) { return true; } }"})
    void anAnswerThatTheChecksCannotCallGetsTheRunnersReport(String answer) throws Exception {
        compare(leapYear(), answer);
    }

    @Test
    void aFailureIsExplainedInTheRunnersWordsWithItsValues() throws Exception {
        Exercise exercise = exercise("turnstiles");
        SourceText answer = new SourceText(
                exercise.fileName(), TextFile.read(exercise.answers().resolve("wrong-volatile.java")));
        JsonObject result = InBrowser.tab().check(exercise, answer);
        Grade expected = RUNNER.grade(exercise, answer, Options.USUAL);
        TextReport report = new TextReport(Style.PLAIN).shownBy(Viewer.PAGE);

        assertThat(result.get("text").getAsString())
                .isEqualTo(report.withVerdict(expected, exercise.checkCommand()))
                .doesNotContain("--trace", "minitest read");
        assertThat(result.get("steps").getAsString()).isNotEmpty().isEqualTo(report.allSteps(expected));
    }

    private static Exercise leapYear() {
        return exercise("leap-year");
    }

    private static Exercise exercise(String id) {
        return InBrowser.WORKBOOK.selectOne(id, InBrowser.WORKBOOK.root());
    }

    private static void compare(Exercise exercise, String text) throws Exception {
        SourceText answer = new SourceText(exercise.fileName(), text);
        Tab tab = InBrowser.tab();
        FutureTask<JsonObject> inBrowser = new FutureTask<>(() -> tab.check(exercise, answer));
        Thread.startVirtualThread(inBrowser);
        Grade expected = RUNNER.grade(exercise, answer, Options.USUAL);
        JsonObject result = inBrowser.get();

        assertThat(result.get("error")).isNull();
        result.getAsJsonArray("fetched").forEach(path -> FETCHED.add(path.getAsString()));
        JsonElement json = result.get("json");
        if (text.contains("class LeapYear") || expected.verdict() == Verdict.COMPILE_ERROR) {
            assertThat(result.get("text").getAsString())
                    .isEqualTo(new TextReport(Style.PLAIN)
                            .shownBy(Viewer.PAGE)
                            .withVerdict(expected, exercise.checkCommand()));
        }
        assertThat(essenceOf(json.getAsJsonObject())).isEqualTo(essenceOf(JsonReport.of(expected)));
    }

    private static void compare(Path script) throws Exception {
        JsonObject result = InBrowser.tab().explore(Script.read(script), SCRIPT_SCHEDULES);
        String error = result.has("error") ? result.get("error").getAsString() : "";
        assumeFalse(
                error.matches("NotSupportedError: This code needs (real sockets|com.sun.net|javax.management).*"),
                error);
        Grade expected = RUNNER.explore(script, new Options(SCRIPT_SCHEDULES, null, Options.USUAL_SECONDS, false));

        assertThat(error).isEmpty();
        assertThat(essenceOfCheck(result.getAsJsonObject("json")))
                .isEqualTo(essenceOfCheck(JsonParser.parseString(JsonReport.explore(expected))));
    }

    /** A failure's words may hold a random value or an identity hash, or say where a time limit struck. */
    private static List<String> essenceOf(JsonObject grade) {
        List<String> essence = new ArrayList<>(List.of(grade.get("id") + " " + grade.get("verdict")));
        grade.getAsJsonArray("checks").forEach(check -> essence.add(essenceOfCheck(check)));
        return essence;
    }

    private static String essenceOfCheck(JsonElement check) {
        return fieldsOf(check, "name", "verdict", "schedules", "exhaustive", "cutShort", "replay")
                + fieldsOf(check.getAsJsonObject().get("diagnosis"), "kind", "keySteps", "decidingStep");
    }

    private static String fieldsOf(JsonElement json, String... names) {
        return json instanceof JsonObject object
                ? Stream.of(names).map(object::get).toList().toString()
                : "";
    }
}
