package minitest.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import minitest.classroom.Entry;
import minitest.classroom.Roster;
import minitest.classroom.Upload;
import minitest.grade.Grade;
import minitest.grade.Grader;
import minitest.progress.Progress;
import minitest.report.JUnitXml;
import minitest.report.JsonReport;
import minitest.workbook.Exercise;
import minitest.workbook.UsageException;
import minitest.workbook.Workbook;
import minitest.worker.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Grade exercises; all of them if none is named.")
final class CheckCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "ID|CHAPTER", description = "What to grade.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--answer",
            paramLabel = "FILE",
            description = "Grade this file in place of yours, and record no progress.")
    @Nullable
    Path answer;

    @Option(
            names = "--answers",
            paramLabel = "DIR|ZIP",
            description = "Grade one person's answers, and record no progress.")
    @Nullable
    Path answers;

    @Option(names = "--class", paramLabel = "DIR|ZIP", description = "Grade a class, from one entry a student.")
    @Nullable
    Path wholeClass;

    @Option(names = "--student", paramLabel = "NAME", description = "With --class: report on this student alone.")
    @Nullable
    String student;

    @Option(names = "--csv", paramLabel = "FILE", description = "With --class: also write a gradebook.")
    @Nullable
    Path csv;

    @Option(names = "--junit-xml", paramLabel = "FILE", description = "Also write JUnit XML.")
    @Nullable
    Path junitXml;

    @Mixin
    RunFlags flags = new RunFlags();

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Workbook workbook = console.workbookWithExercises();
        List<Exercise> chosen = workbook.select(names, console.folder());
        Options options = flags.options();
        requireFlagsThatAgree(chosen);
        Path handedIn = answers != null ? answers : wholeClass;
        boolean passed =
                handedIn == null ? checkOwn(workbook, chosen, options) : checkHandedIn(workbook, chosen, handedIn);
        return passed ? Main.PASSED : Main.NOT_PASSED;
    }

    private void requireFlagsThatAgree(List<Exercise> chosen) {
        if (Stream.of(answer != null, answers != null, wholeClass != null)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new UsageException("Give only one of --answer, --answers and --class.");
        }
        if (wholeClass == null && (student != null || csv != null)) {
            throw new UsageException((csv != null ? "--csv" : "--student") + " goes with --class.");
        }
        if (student != null && csv != null) {
            throw new UsageException("--csv is for the whole class, so leave out --student.");
        }
        if (wholeClass != null && student == null && flags.replay != null) {
            throw new UsageException("--replay is for one answer, so name a --student.");
        }
        if ((answer != null || flags.replay != null) && chosen.size() != 1) {
            throw new UsageException(
                    (answer != null ? "--answer" : "--replay") + " needs the id of exactly one exercise.");
        }
        if (answer != null && !Files.isRegularFile(console.folder().resolve(answer))) {
            throw new UsageException("There is no file " + answer + ".");
        }
    }

    private boolean checkOwn(Workbook workbook, List<Exercise> chosen, Options options) throws InterruptedException {
        ReportFile xml = new ReportFile("--junit-xml", junitXml, console);
        CheckOutput output = new CheckOutput(
                console,
                chosen,
                flags,
                answer == null ? "" : " --answer " + console.commands().quoted(answer));
        List<Grade> grades = new ArrayList<>();
        try (Grader grader = Grader.forJobs(chosen.size(), options)) {
            grader.prepare();
            Progress progress = answer == null && flags.replay == null ? console.progress(workbook) : null;
            for (Exercise exercise : chosen) {
                Path file = answer == null ? exercise.file() : console.folder().resolve(answer);
                Grade grade = chosen.size() == 1
                        ? grader.grade(exercise, file, options)
                        : grader.gradeEvenIfDamaged(exercise, file, options);
                grades.add(grade);
                // Passing a shorter search earns no tick.
                if (progress != null && (!grade.passed() || options.schedules() >= Options.USUAL.schedules())) {
                    progress.record(exercise, grade.source().text(), grade.passed());
                }
                output.graded(grade, grade.verdict().toString());
            }
        }
        xml.write(() -> JUnitXml.of(grades));
        output.finish(() -> JsonReport.check(grades));
        return grades.stream().allMatch(Grade::passed);
    }

    private boolean checkHandedIn(Workbook workbook, List<Exercise> chosen, Path place)
            throws IOException, InterruptedException {
        String source = (answers != null ? " --answers " : " --class ")
                + console.commands().quoted(place)
                + (student == null ? "" : " --student=" + console.commands().quoted(student));
        HandedInCheck check = new HandedInCheck(console, workbook, chosen, flags, source);
        try (Upload upload = Upload.at(console.folder().resolve(place))) {
            ReportFile xml = new ReportFile("--junit-xml", junitXml, console);
            List<Entry> entries = upload.entries();
            if (wholeClass != null) {
                Roster roster = Roster.of(entries, workbook.exercises());
                if (roster.students().isEmpty()) {
                    throw new UsageException(
                            place
                                    + " has no folder, zip or file with a student's name. For one person's answers, use --answers.");
                }
                if (student == null) {
                    return check.wholeClass(roster, new ReportFile("--csv", csv, console), xml);
                }
                entries = roster.students().get(student);
                if (entries == null) {
                    throw new UsageException(
                            "There is no student \"" + student + "\". Names are as in the table, such as "
                                    + roster.students().firstKey() + ".");
                }
            }
            List<Grade> grades = check.one(entries);
            xml.write(() -> JUnitXml.of(grades));
            return grades.stream().allMatch(Grade::passed);
        }
    }
}
