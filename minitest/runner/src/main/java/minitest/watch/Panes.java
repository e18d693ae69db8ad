package minitest.watch;

import minitest.lesson.LessonText;
import minitest.report.Text;
import minitest.report.TextReport;
import minitest.report.Viewer;
import minitest.workbook.TextFile;
import minitest.workbook.UsageException;

/** The words of each tab, wrapped to a width. Code and tables are left as wide as they are. */
record Panes(LessonText text, int width) {
    static final String LAPSED = "Your answer passed until the checks changed.";

    private static final String HELP = """
            t, v     the task, or the verdict; Tab goes from one to the other
            a        all the steps of a failure, or only those that matter
            p        what your code printed, whether or not it passed
            h        your hints; once they are shown, one more
            s        a solution
            r        replay the last failing schedule on your code as it is now
            n, l     go to the next unsolved exercise, or pick any from a list
            c        open this exercise's chapter in your browser
            x        put the starter back, keeping a copy of your version

            arrows   scroll, as do j, k and the mouse wheel
            space    a page down, and b a page up; Home and End work too
            Ctrl-Z   back to the shell, until you type fg
            q        quit; your progress is saved already""";

    String of(Tab tab, ViewModel model) {
        try {
            return switch (tab) {
                case TASK -> task(model);
                case VERDICT -> verdict(model);
                case PRINTS -> prints(model);
                case HINTS -> text.hints(model.exercise, model.hintsSeen, width);
                case SOLUTION ->
                    Text.inert(TextFile.read(model.exercise.solution())
                            .replaceAll("(?m)^//[A-Z]+ .*\n", "")
                            .strip());
                case HELP -> HELP;
            };
        } catch (UsageException damaged) {
            // One damaged exercise must not end the session.
            return wrapped(damaged.getMessage());
        }
    }

    private String task(ViewModel model) {
        String task = Text.fromAsciiDoc(model.exercise.task().text(), width);
        String chapter = model.workbook
                .chapterOf(model.exercise)
                .map(source -> "Press c to read the chapter in your browser. Its text is in " + text.path(source))
                .orElse("");
        if (model.welcomes) {
            return text.style().bold("Welcome to the workbook.") + "\n"
                    + wrapped("Open the file named above in your editor, and leave this window beside it. Each time"
                            + " you save, your answer is graded again here. " + chapter)
                    + "\n\n" + text.style().bold("Your task") + "\n" + task;
        }
        return task + (chapter.isEmpty() ? "" : "\n\n" + text.style().faint(wrapped(chapter)));
    }

    TextReport report(ViewModel model) {
        return new TextReport(text.style(), width).shownBy(Viewer.WATCH).withWholeTrace(model.showsAllSteps);
    }

    private String verdict(ViewModel model) {
        String report = model.verdict()
                .map(grade -> report(model).failureFirst(grade, model.exercise.checkCommand()))
                .orElse(model.refusal.isEmpty() ? text.style().faint("Grading...") : wrapped(model.refusal));
        return model.hasLapsed ? text.style().warning(wrapped(LAPSED)) + "\n\n" + report : report;
    }

    private String prints(ViewModel model) {
        return model.grade
                .map(report(model)::prints)
                .filter(prints -> !prints.isEmpty())
                .orElse(wrapped("Your code printed nothing. Whatever it prints while it is checked is shown here."));
    }

    private String wrapped(String words) {
        return Text.fit(Text.inert(words), 0, width);
    }
}
