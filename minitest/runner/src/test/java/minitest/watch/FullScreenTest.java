package minitest.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import minitest.engine.CheckResult;
import minitest.grade.Grade;
import minitest.grade.SourceText;
import minitest.lesson.LessonText;
import minitest.report.Style;
import minitest.report.Text;
import minitest.verdict.Finding;
import minitest.verdict.Verdict;
import minitest.workbook.Exercise;
import minitest.workbook.Workbook;
import org.jline.terminal.Size;
import org.jline.utils.ScreenTerminal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The screens of the real exercises, as a terminal emulator shows them. Nothing is graded, so it is quick. */
class FullScreenTest {
    private static final Workbook WORKBOOK = Workbook.at(Path.of(System.getProperty("workbook.root")));

    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private final ScreenTerminal terminal = new ScreenTerminal(80, 24, true);
    private final FullScreen screen = new FullScreen(
            new WatchContext(
                    new LessonText(new Style(true, true), WORKBOOK.root()),
                    new PrintStream(written, true, UTF_8),
                    text -> text,
                    _ -> ""),
            () -> Size.of(terminal.getColumns(), terminal.getRows()));

    @BeforeEach
    void takeTheWindow() {
        screen.enter();
    }

    /** With a verdict that is taller and wider than the window. */
    private static ViewModel failing(Exercise exercise, boolean isStarted) {
        ViewModel model = new ViewModel(WORKBOOK, exercise, isStarted);
        List<CheckResult> checks = new ArrayList<>();
        IntStream.range(0, 30).forEach(n -> checks.add(CheckResult.passed("check " + n)));
        checks.add(CheckResult.of(
                "the last check", Finding.of(Verdict.FAILED, "It went wrong.\n " + "wide ".repeat(20) + "edge", "")));
        model.grade = Optional.of(new Grade(exercise.id(), new SourceText(exercise.fileName(), ""), checks));
        model.activity = ViewModel.Activity.IDLE;
        return model;
    }

    private List<String> rows() {
        terminal.write(written.toString(UTF_8));
        written.reset();
        return terminal.toString().lines().map(String::stripTrailing).toList();
    }

    private List<String> press(int key, ViewModel model) {
        screen.scroll(key, model);
        return rows();
    }

    private static void isFramed(List<String> rows, Exercise exercise) {
        assertThat(rows.get(0)).startsWith(exercise.title());
        assertThat(rows.get(1)).endsWith(exercise.fileName());
        assertThat(rows.getLast()).endsWith("q:quit");
    }

    @Test
    void everyUntouchedExerciseOpensOnItsTaskAndNoneOfItIsOutOfReach() {
        assertThat(WORKBOOK.exercises()).isNotEmpty().allSatisfy(exercise -> {
            ViewModel model = failing(exercise, false);
            screen.show(model);
            List<String> rows = rows();
            List<String> task =
                    Text.fromAsciiDoc(exercise.task().text(), 80).lines().toList();
            isFramed(rows, exercise);
            assertThat(rows.get(1)).isEqualTo("Edit " + WORKBOOK.root().relativize(exercise.file()));
            assertThat(rows.get(3)).isEqualTo(task.getFirst());
            Set<String> seen = new HashSet<>(rows);
            while (rows.stream().anyMatch(row -> row.contains("more (space)"))) {
                rows = press(' ', model);
                isFramed(rows, exercise);
                seen.addAll(rows);
            }
            assertThat(seen)
                    .containsAll(task.stream()
                            .map(line -> line.substring(0, Math.min(80, line.length()))
                                    .stripTrailing())
                            .toList());
        });
    }

    @Test
    void theVeryFirstScreenWelcomesAndStillHasTheWholeTask() {
        Exercise first = WORKBOOK.exercises().getFirst();
        ViewModel model = failing(first, false);
        model.welcomes = true;
        screen.show(model);
        assertThat(String.join(" ", rows()))
                .contains(
                        "Welcome",
                        "Each time you save",
                        WORKBOOK.relative(WORKBOOK.chapterOf(first).orElseThrow()))
                .contains(Text.fromAsciiDoc(first.task().text(), 80)
                        .lines()
                        .toList()
                        .getLast())
                .doesNotContain("more (space)");
    }

    @Test
    void aStartedExerciseOpensOnItsFirstFailureAndScrollsBothWays() {
        Exercise exercise = WORKBOOK.exercises().getLast();
        ViewModel model = failing(exercise, true);
        screen.show(model);
        List<String> rows = rows();
        assertThat(rows.get(3)).startsWith("✗ the last check");
        assertThat(String.join("\n", rows))
                .contains("It went wrong.", "→ more", "more (space)")
                .doesNotContain("edge");
        press(Keys.RIGHT, model);
        assertThat(String.join("\n", press(Keys.RIGHT, model))).contains("edge", "← more");
        press(Keys.HOME, model);
        assertThat(String.join("\n", press(Keys.END, model)))
                .contains("check 29", "↑")
                .doesNotContain("more (space)");
    }

    @Test
    void theFrameSurvivesAnySize() {
        Exercise exercise = WORKBOOK.exercises().getFirst();
        ViewModel model = failing(exercise, true);
        for (int columns : List.of(2, 10, 40, 79, 200)) {
            for (int height : List.of(2, 5, 10, 60)) {
                terminal.setSize(Size.of(columns, height));
                screen.show(model);
                List<String> rows = rows();
                if (columns >= 40) {
                    assertThat(rows.getFirst()).startsWith(exercise.title());
                    assertThat(rows.getLast()).endsWith("q:quit");
                }
            }
        }
    }
}
