package minitest.cli;

import java.util.List;
import minitest.grade.Grade;
import minitest.grade.Grader;
import minitest.progress.Progress;
import minitest.report.TextReport;
import minitest.report.Viewer;
import minitest.workbook.Exercise;
import minitest.workbook.Workbook;
import minitest.worker.Options;

/** The main job when nobody is at a terminal: shows the first exercise that does not pass, once. */
final class FirstUnsolved {
    private FirstUnsolved() {}

    static void show(Workbook workbook, List<Exercise> exercises, Progress progress, Console console)
            throws InterruptedException {
        TextReport report = new TextReport(console.style()).shownBy(Viewer.OTHER_COMMAND);
        try (Grader grader = Grader.forJobs(1, Options.USUAL)) {
            for (Exercise exercise : exercises) {
                if (exercises.size() > 1 && progress.isDone(exercise)) {
                    continue;
                }
                Grade grade = grader.grade(exercise, Options.USUAL);
                progress.record(exercise, grade.source().text(), grade.passed());
                if (!grade.passed()) {
                    console.say(String.join(
                            "\n\n",
                            console.lesson().task(exercise),
                            report.of(grade, exercise.checkCommand()),
                            console.lesson().bar(workbook, progress)));
                    console.say("Stuck? " + Workbook.RUNNER + " hint " + exercise.id());
                    return;
                }
                console.out().println(report.brief(grade) + " passes.\n");
            }
        }
        if (exercises.size() > 1 || exercises.equals(workbook.exercises())) {
            console.out().println("All " + exercises.size() + " exercises pass. Well done.");
        }
    }
}
