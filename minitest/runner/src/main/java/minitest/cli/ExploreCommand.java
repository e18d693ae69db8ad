package minitest.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import minitest.grade.Grade;
import minitest.grade.Grader;
import minitest.report.JsonReport;
import minitest.report.TextReport;
import minitest.workbook.Workbook;
import minitest.worker.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "explore", description = "Run any script's main under many schedules.")
final class ExploreCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "A Java file with a main method.")
    Path file = Path.of("");

    @Mixin
    RunFlags flags = new RunFlags();

    @Option(names = "--slow", description = "Let any process be held up past any sleep or timeout.")
    boolean slow;

    ExploreCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        Options options = slow ? flags.options().slowed() : flags.options();
        try (Grader grader = Grader.forJobs(1, options)) {
            Grade grade = grader.explore(console.folder().resolve(file), options);
            if (flags.json) {
                console.out().println(JsonReport.explore(grade));
            } else {
                String command =
                        Workbook.RUNNER + " explore " + console.commands().quoted(file) + (slow ? " --slow" : "");
                console.say(new TextReport(console.style())
                        .withWholeTrace(flags.trace)
                        .of(grade, command));
            }
            return grade.passed() ? Main.PASSED : Main.NOT_PASSED;
        }
    }
}
