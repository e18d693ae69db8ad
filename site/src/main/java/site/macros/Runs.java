package site.macros;

import java.io.IOException;
import java.nio.file.Path;
import minitest.engine.CheckResult;
import minitest.grade.Grade;
import minitest.grade.Grader;
import minitest.grade.SourceText;
import minitest.report.Style;
import minitest.report.TextReport;
import minitest.trace.Trace;
import minitest.verdict.CauseKind;
import minitest.workbook.Exercise;
import minitest.workbook.TextFile;
import minitest.workbook.UsageException;
import minitest.workbook.Workbook;
import minitest.worker.Options;
import site.book.Html;
import site.run.BackgroundJobs;

/** The macros that show a command, and what it printed. */
final class Runs {
    private Runs() {}

    static String output(Call call, BackgroundJobs.Tools tools) throws IOException, InterruptedException {
        if (call.get("clock").equals("virtual")) {
            String printed = call.explore(tools.grader(), 1).checks().getFirst().printed();
            return asked(
                    call,
                    Blocks.terminal(call.command(), printed)
                            + Blocks.pass(
                                    "<p class=\"remark\">Run on a virtual clock. On a real one, times and ties may differ a little.</p>"));
        }
        return asked(call, Blocks.terminal(call.command(), call.run(tools.scripts())));
    }

    static String explored(Call call, Grader grader) throws InterruptedException {
        String most = call.get("schedules");
        Grade grade = call.explore(grader, most.isEmpty() ? Options.USUAL.schedules() : Integer.parseInt(most));
        return asked(
                call,
                shown(
                        call,
                        call.exploreCommand() + (most.isEmpty() ? "" : " --schedules " + most),
                        reportFor(call).of(grade, call.exploreCommand()),
                        grade));
    }

    private static TextReport reportFor(Call call) {
        return new TextReport(Style.PLAIN).withWholeTrace(call.showsWholeTrace());
    }

    /** The command that opens the book at a cause becomes a link to that place. */
    private static String shown(Call call, String command, String report, Grade grade) {
        String html = Html.escape(report);
        for (CauseKind kind :
                grade.checks().stream().map(CheckResult::cause).distinct().toList()) {
            String read = Workbook.RUNNER + " read " + kind;
            html = html.replace(
                    read,
                    "<a data-built href=\"%s%s\">%s</a>".formatted(call.page().toRoot(), kind.section(), read));
        }
        return Blocks.terminalOfHtml(command + (call.showsWholeTrace() ? " --trace" : ""), html);
    }

    /** The failing schedule if one is expected, and otherwise the usual one. */
    static Trace traceOf(Call call, Grader grader) throws InterruptedException {
        CheckResult.Explored explored = call.explore(
                        grader, call.get("verdict").isEmpty() ? 1 : Options.USUAL.schedules())
                .checks()
                .getFirst()
                .explored();
        if (explored == null || explored.trace() == null) {
            throw new UsageException(call.target() + " left no trace to draw");
        }
        return explored.trace();
    }

    static Path answerOf(Call call) {
        return call.exercise().answers().resolve(call.arguments().getOrDefault("answer", "starter") + ".java");
    }

    static String checked(Call call, Grader grader) throws InterruptedException {
        Exercise exercise = call.exercise();
        Grade grade = grader.grade(
                exercise, new SourceText(exercise.fileName(), TextFile.read(answerOf(call))), Options.USUAL);
        String report = reportFor(call).withVerdict(grade, exercise.checkCommand());
        if (grade.passed() != call.get("answer").matches("solution|right-.*")) {
            throw new UsageException(
                    answerOf(call).getFileName() + " of " + exercise.id() + " came out wrongly:\n" + report);
        }
        return shown(call, exercise.checkCommand(), report, grade);
    }

    /** A run, hidden behind the question if there is one. */
    private static String asked(Call call, String run) {
        String question = call.get("predict");
        return question.isEmpty() ? run : Blocks.folded("Predict: " + question, "predict", run);
    }
}
