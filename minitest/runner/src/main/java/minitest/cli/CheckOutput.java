package minitest.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import minitest.grade.Grade;
import minitest.report.Text;
import minitest.report.TextReport;
import minitest.workbook.Exercise;

/** What {@code check} prints about one person's answers: all about one, or a line on each of many. */
final class CheckOutput {
    private final Console console;
    private final List<Exercise> chosen;
    private final RunFlags flags;
    private final String source;
    private final List<Grade> grades = new ArrayList<>();
    private String lastOutcome = "";

    /** The source is the flags that say where the answers are, as they are typed. */
    CheckOutput(Console console, List<Exercise> chosen, RunFlags flags, String source) {
        this.console = console;
        this.chosen = chosen;
        this.flags = flags;
        this.source = source;
    }

    void graded(Grade grade, String outcome) {
        grades.add(grade);
        lastOutcome = outcome;
        if (chosen.size() > 1) {
            String count = "%" + String.valueOf(chosen.size()).length() + "s/%s ";
            aside(count.formatted(grades.size(), chosen.size())
                    + new TextReport(console.style()).brief(grade, outcome));
        }
    }

    /** With JSON, standard output is not ours to use. */
    void aside(String line) {
        (flags.json ? console.err() : console.out()).println(line);
    }

    void finish(Supplier<String> asJson) {
        if (flags.json) {
            console.out().println(asJson.get());
        } else if (chosen.size() == 1) {
            console.say(new TextReport(console.style())
                    .withWholeTrace(flags.trace)
                    .withVerdict(grades.getFirst(), lastOutcome, commandFor(chosen.getFirst())));
        } else {
            List<Integer> failing = IntStream.range(0, grades.size())
                    .filter(i -> !grades.get(i).passed())
                    .boxed()
                    .toList();
            console.say("\n%s of %s pass.%s"
                    .formatted(
                            grades.size() - failing.size(),
                            grades.size(),
                            failing.isEmpty()
                                    ? ""
                                    : " To see why one does not: " + commandFor(chosen.get(failing.getFirst()))));
        }
    }

    private String commandFor(Exercise exercise) {
        return exercise.checkCommand() + Text.inert(source);
    }
}
