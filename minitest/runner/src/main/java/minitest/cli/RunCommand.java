package minitest.cli;

import java.util.concurrent.Callable;
import minitest.grade.Grade;
import minitest.grade.Grader;
import minitest.progress.Progress;
import minitest.report.TextReport;
import minitest.report.Viewer;
import minitest.workbook.Exercise;
import minitest.workbook.UsageException;
import minitest.workbook.Workbook;
import minitest.worker.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Grade one exercise, and show what it prints even if it passes.")
final class RunCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "ID", arity = "0..1", description = "The exercise; the first unsolved if not given.")
    @Nullable
    String id;

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        Workbook workbook = console.workbookWithExercises();
        Progress progress = console.progress(workbook);
        Exercise exercise = id == null ? progress.current(workbook) : named(id, workbook);
        try (Grader grader = Grader.forJobs(1, Options.USUAL)) {
            Grade grade = grader.grade(exercise, Options.USUAL.keepingPrints());
            progress.record(exercise, grade.source().text(), grade.passed());
            TextReport report = new TextReport(console.style()).shownBy(Viewer.OTHER_COMMAND);
            String prints = report.prints(grade);
            if (!prints.isEmpty()) {
                console.out().println(console.style().bold("What it printed") + "\n" + prints + "\n");
            }
            console.say(report.withVerdict(grade.quiet(), exercise.checkCommand()));
            return grade.passed() ? Main.PASSED : Main.NOT_PASSED;
        }
    }

    private Exercise named(String name, Workbook workbook) {
        try {
            return workbook.selectOne(name, console.folder());
        } catch (UsageException unknown) {
            if (!name.endsWith(".java")
                    || !console.folder().resolve(name).toFile().isFile()) {
                throw unknown;
            }
            String script = console.commands().quoted(name);
            throw new UsageException(
                    "%s is not an exercise.\nTo run it: %s %s\nTo try it under many schedules: %s explore %s"
                            .formatted(name, console.commands().jbang(), script, Workbook.RUNNER, script));
        }
    }
}
