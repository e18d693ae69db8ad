package minitest.audit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import minitest.grade.Grade;
import minitest.grade.Grader;
import minitest.report.Style;
import minitest.report.TextReport;
import minitest.report.Viewer;
import minitest.search.Search;
import minitest.verdict.Verdict;
import minitest.workbook.Exercise;
import minitest.workbook.Folders;
import minitest.workbook.TextFile;
import minitest.workbook.UsageException;
import minitest.worker.Options;

/** Holds one exercise to the rules. It never looks at the learner's own file. */
public final class Audit {
    private static final int QUICK_SCHEDULES = 50;
    private static final int LEAST_HINTS = 2;
    private static final int LEAST_WRONG_ANSWERS = 2;

    private final Exercise exercise;
    private final Grader grader;
    private final List<String> faults = new ArrayList<>();

    private Audit(Exercise exercise, Grader grader) {
        this.exercise = exercise;
        this.grader = grader;
    }

    /** What is wrong with the exercise; empty if nothing is. Unless it is thorough, only the starter and solution are run. */
    public static List<String> faultsOf(Exercise exercise, Grader grader, boolean thorough)
            throws InterruptedException {
        Audit audit = new Audit(exercise, grader);
        try {
            audit.checkLayout();
            audit.checkRightAnswers(thorough);
            audit.checkFailingAnswers(thorough);
        } catch (UsageException incomplete) {
            audit.faults.add(incomplete.getMessage());
        }
        return audit.faults;
    }

    /** The lines at the top of a starter that make {@code jbang} grade it. */
    private String header() {
        String header = """
        //JAVA 25+
        //DEPS ../../../minitest/runner.java
        //MAIN minitest.cli.ThisExercise
        //FILES exercise/=.
        """;
        return exercise.given().isEmpty() ? header : header + "//FILES given/=../given\n//SOURCES ../given/*.java\n";
    }

    private void checkLayout() {
        require(exercise.task().hints().size() >= LEAST_HINTS, "there must be at least two hints");
        require(answers("wrong-.+").size() >= LEAST_WRONG_ANSWERS, "there must be two wrong answers");
        require(TextFile.read(exercise.starter()).contains("TODO"), "the starter needs a TODO");
        for (Path file : List.of(exercise.starter(), exercise.solution())) {
            require(TextFile.read(file).startsWith(header()), Folders.nameOf(file) + " must start with:\n" + header());
        }
        for (Path file : answers("(?!starter\\.|solution\\.|right-|wrong-).+")) {
            faults.add(Folders.nameOf(file) + " must be named right-... or wrong-...");
        }
    }

    private void checkRightAnswers(boolean thorough) throws InterruptedException {
        List<Path> right = new ArrayList<>(List.of(exercise.solution()));
        if (thorough) {
            right.addAll(answers("right-.+"));
        }
        for (Path answer : right) {
            int schedules = thorough ? Search.USUAL_SCHEDULES : QUICK_SCHEDULES;
            Grade grade = grade(answer, schedules, Options.USUAL_SECONDS);
            require(grade.passed(), Folders.nameOf(answer) + " must pass, but:\n" + report(grade, answer));
        }
    }

    private void checkFailingAnswers(boolean thorough) throws InterruptedException {
        List<Expectation> expectations = Expectation.of(exercise);
        for (Path answer : answers("starter|wrong-.+")) {
            String name = Folders.nameOf(answer);
            require(
                    expectations.stream().anyMatch(expected -> expected.file().equals(name)),
                    "verdicts.txt has no line for " + name);
        }
        for (Expectation expected : expectations) {
            if (!thorough && expected.file().startsWith("wrong-")) {
                continue;
            }
            // What never ends will not end in five seconds either.
            int seconds = expected.verdict().equals("timeout") ? 2 : Options.USUAL_SECONDS;
            Path answer = exercise.answers().resolve(expected.file());
            // Most of the time would go on the checks that it passes, so a short search comes first.
            if (failsAsExpected(grade(answer, QUICK_SCHEDULES, seconds), expected)) {
                continue;
            }
            Grade grade = grade(answer, Search.USUAL_SCHEDULES, seconds);
            require(
                    failsAsExpected(grade, expected),
                    "%s must compile and get %s in \"%s\"%s, but:\n%s"
                            .formatted(
                                    expected.file(),
                                    expected.verdict(),
                                    expected.check(),
                                    expected.cause() == null ? "" : ", diagnosed as " + expected.cause(),
                                    report(grade, answer)));
        }
    }

    private static boolean failsAsExpected(Grade grade, Expectation expected) {
        return grade.verdict() != Verdict.COMPILE_ERROR
                && grade.verdict().toString().equals(expected.verdict())
                && grade.checks().stream()
                        .filter(check -> !check.isPass())
                        .findFirst()
                        .filter(first -> first.name().equals(expected.check())
                                && (expected.cause() == null || first.cause() == expected.cause()))
                        .isPresent();
    }

    private Grade grade(Path answer, int schedules, int seconds) throws InterruptedException {
        return grader.grade(exercise, answer, new Options(schedules, null, seconds, true));
    }

    private String report(Grade grade, Path answer) {
        return new TextReport(Style.PLAIN)
                .shownBy(Viewer.OTHER_COMMAND)
                .of(grade, exercise.checkCommand() + " --answer " + answer);
    }

    private List<Path> answers(String names) {
        return Folders.list(exercise.answers(), "(?:" + names + ")\\.java");
    }

    private void require(boolean rule, String fault) {
        if (!rule) {
            faults.add(fault);
        }
    }
}
