package workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static workbook.Checkout.WORKBOOK;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import minitest.audit.Audit;
import minitest.audit.IdeProject;
import minitest.grade.Grader;
import minitest.workbook.Exercise;
import minitest.workbook.Folders;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

class ExerciseAuditTest {
    private static final Queue<Grader> IDLE = new ConcurrentLinkedQueue<>();

    @TestFactory
    @DisabledIfSystemProperty(
            named = "workbook.auditFollows",
            matches = "true",
            disabledReason = "the whole audit follows")
    @Execution(ExecutionMode.CONCURRENT)
    Stream<DynamicTest> everyExerciseKeepsTheRules() {
        assertThat(WORKBOOK.exercises()).isNotEmpty();
        return WORKBOOK.exercises().stream().map(exercise -> dynamicTest(exercise.id(), () -> audit(exercise)));
    }

    private static void audit(Exercise exercise) throws InterruptedException {
        Grader idle = IDLE.poll();
        Grader grader = idle != null ? idle : Checkout.THOROUGH ? new Grader() : Grader.forShortJobs();
        boolean thorough = Checkout.THOROUGH || WORKBOOK.exercises().indexOf(exercise) % 10 == 0;
        try {
            assertThat(Audit.faultsOf(exercise, grader, thorough))
                    .as(exercise.id())
                    .isEmpty();
        } finally {
            IDLE.add(grader);
        }
    }

    @AfterAll
    static void closeGraders() {
        IDLE.forEach(Grader::close);
    }

    @Test
    void noNameStandsForTwoThings() {
        Stream<String> chapters =
                WORKBOOK.exercises().stream().map(Exercise::chapter).distinct();
        assertThat(Stream.concat(chapters, WORKBOOK.exercises().stream().map(Exercise::id)))
                .doesNotHaveDuplicates();
    }

    @Test
    void noFolderIsPassedOverForItsName() {
        List<?> found = WORKBOOK.exercises().stream().map(Exercise::folder).toList();
        assertThat(Folders.list(Checkout.ROOT.resolve("exercises"), "\\d.*").stream()
                        .flatMap(chapter -> Folders.list(chapter, "\\d[^ ]*").stream()))
                .isEqualTo(found);
    }

    @Test
    @EnabledIfSystemProperty(named = "workbook.pristine", matches = "true")
    void theIdeProjectListsEveryExercise() {
        IdeProject project = new IdeProject(WORKBOOK);
        assertThat(project.file())
                .as("jbang minitest audit brings it up to date")
                .hasContent(project.expected());
    }

    @Test
    @EnabledIfSystemProperty(named = "workbook.pristine", matches = "true")
    void learnersGetTheStarters() {
        assertThat(WORKBOOK.exercises())
                .allSatisfy(exercise -> assertThat(exercise.file()).hasSameTextualContentAs(exercise.starter()));
    }
}
