package minitest.cli;

import com.google.gson.JsonArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import minitest.classroom.Answer;
import minitest.classroom.ClassTable;
import minitest.classroom.Entry;
import minitest.classroom.Gradebook;
import minitest.classroom.Mark;
import minitest.classroom.Marker;
import minitest.classroom.Marker.Student;
import minitest.classroom.Roster;
import minitest.classroom.Submission;
import minitest.grade.Grade;
import minitest.grade.Grader;
import minitest.report.JsonReport;
import minitest.report.Text;
import minitest.workbook.Exercise;
import minitest.workbook.Workbook;

/**
 * {@code check} on other people's answers, which records no progress.
 *
 * @param source the flags that say where the answers are, as they are typed
 */
record HandedInCheck(Console console, Workbook workbook, List<Exercise> chosen, RunFlags flags, String source) {
    /** One person's answers. */
    List<Grade> one(List<Entry> entries) throws InterruptedException {
        Submission submission = new Submission(entries, workbook.exercises());
        submission.problems().forEach(console::complain);
        Marker marker = new Marker(flags.options());
        CheckOutput output = new CheckOutput(console, chosen, flags, source);
        List<Grade> grades = new ArrayList<>();
        JsonArray json = new JsonArray();
        try (Grader grader = Grader.forJobs(chosen.size(), flags.options())) {
            for (Exercise exercise : chosen) {
                Mark mark = marker.mark(exercise, submission, grader);
                grades.add(mark.grade());
                json.add(mark.toJson());
                output.graded(mark.grade(), mark.outcome());
                if (chosen.size() > 1
                        && mark.status() != Answer.Status.FOUND
                        && !mark.files().isEmpty()) {
                    console.complain(mark.grade().checks().getFirst().message());
                }
            }
        }
        if (!submission.ignored().isEmpty()) {
            output.aside(ClassTable.ignored(submission.ignored()));
        }
        output.finish(() -> JsonReport.write(json));
        return grades;
    }

    /** Says whether everybody passed everything. */
    boolean wholeClass(Roster roster, ReportFile csv, ReportFile xml) throws InterruptedException {
        int all = roster.students().size();
        AtomicInteger done = new AtomicInteger();
        List<Student> students = new Marker(flags.options())
                .markAll(
                        roster,
                        workbook,
                        chosen,
                        student -> console.err()
                                .printf(
                                        "%" + String.valueOf(all).length() + "s/%s %s: %s of %s%n",
                                        done.incrementAndGet(),
                                        all,
                                        ClassTable.oneLine(student.name()),
                                        student.passed(),
                                        chosen.size()));
        Gradebook gradebook = new Gradebook(chosen, students);
        csv.write(gradebook::csv);
        xml.write(gradebook::junitXml);
        if (!roster.strays().isEmpty()) {
            console.complain(ClassTable.ignored(roster.strays()) + " (nobody's name is on them)");
        }
        Optional<Student> failing = students.stream()
                .filter(student -> student.passed() < chosen.size())
                .findFirst();
        if (flags.json) {
            console.out().println(gradebook.json());
        } else {
            console.out().println(new ClassTable(console.style(), chosen, students).text());
            failing.ifPresent(this::sayHowToSeeMore);
        }
        return failing.isEmpty();
    }

    private void sayHowToSeeMore(Student student) {
        String id = student.marks().stream()
                .map(Mark::grade)
                .filter(grade -> !grade.passed())
                .findFirst()
                .orElseThrow()
                .id();
        console.say(Text.inert("\nTo see why one does not pass:\n  %s check %s%s --student=%s"
                .formatted(Workbook.RUNNER, id, source, console.commands().quoted(student.name()))));
    }
}
