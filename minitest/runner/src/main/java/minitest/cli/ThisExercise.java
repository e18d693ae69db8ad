package minitest.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import minitest.grade.Grade;
import minitest.grade.Grader;
import minitest.grade.JdkSupport;
import minitest.report.TextReport;
import minitest.report.Viewer;
import minitest.workbook.Exercise;
import minitest.workbook.Folders;
import minitest.workbook.TextFile;
import minitest.workbook.UsageException;
import minitest.workbook.Workbook;
import minitest.worker.Options;

/**
 * What {@code jbang SomeExercise.java} runs. JBang does not tell a script where its file is, so the
 * exercise's header has it pack the whole folder into the jar, and that copy is graded.
 */
public final class ThisExercise {
    private static final String CHECKS = "Checks.java";

    private ThisExercise() {}

    public static void main(String[] args) {
        Console console = Console.ofThisProcess();
        console.err().print(JdkSupport.warning());
        int status;
        try {
            if (args.length > 0) {
                throw new UsageException("An exercise takes no arguments; " + Workbook.RUNNER + " check has flags.");
            }
            status = gradePackedCopy(console);
        } catch (RuntimeException | IOException | URISyntaxException | InterruptedException problem) {
            status = Main.report(problem, console);
        }
        System.exit(status);
    }

    private static int gradePackedCopy(Console console) throws IOException, URISyntaxException, InterruptedException {
        URL task = ClassLoader.getSystemResource("exercise/task.adoc");
        if (task == null) {
            throw new UsageException("The file has lost its header line //FILES exercise/=.");
        }
        try (FileSystem jar = FileSystems.newFileSystem(task.toURI(), Map.of());
                Grader grader = Grader.forJobs(1, Options.USUAL)) {
            Exercise packed = exerciseIn(jar.getPath("/exercise"));
            Grade grade = grader.grade(packed, Options.USUAL);
            String command = packed.checkCommand();
            console.say(new TextReport(console.style())
                    .shownBy(Viewer.OTHER_COMMAND)
                    .withVerdict(grade, command));
            Workbook.around(console.folder()).ifPresent(workbook -> record(grade, packed, workbook, console));
            return grade.passed() ? Main.PASSED : Main.NOT_PASSED;
        }
    }

    private static Exercise exerciseIn(Path folder) {
        String checks = Folders.list(folder, "\\w+" + CHECKS).stream()
                .map(Folders::nameOf)
                .findFirst()
                .orElseThrow(() -> new UsageException("There are no checks beside this file."));
        String id = checks.replace(CHECKS, "").replaceAll("(?<=.)[A-Z]", "-$0");
        return new Exercise(id.toLowerCase(Locale.ROOT), "", folder);
    }

    /** Only if what was graded is this workbook's file, and not that of some other checkout. */
    private static void record(Grade grade, Exercise packed, Workbook workbook, Console console) {
        for (Exercise exercise : workbook.exercises()) {
            if (exercise.id().equals(grade.id())
                    && Files.isRegularFile(exercise.file())
                    && TextFile.read(exercise.checks()).equals(TextFile.read(packed.checks()))
                    && TextFile.read(exercise.file()).equals(grade.source().text())) {
                console.progress(workbook).record(exercise, grade.source().text(), grade.passed());
            }
        }
    }
}
