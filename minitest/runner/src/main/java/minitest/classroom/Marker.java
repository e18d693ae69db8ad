package minitest.classroom;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import minitest.grade.Grade;
import minitest.grade.Grader;
import minitest.grade.GraderPool;
import minitest.grade.SourceText;
import minitest.verdict.Verdict;
import minitest.workbook.Exercise;
import minitest.workbook.UsageException;
import minitest.workbook.Workbook;
import minitest.worker.Options;

/** Marks answers that were handed in. Several threads may use it, each with a grader of its own. */
public final class Marker {
    /** How one student did on everything. */
    public record Student(String name, List<Mark> marks, List<String> ignored, List<String> problems) {
        public int passed() {
            return (int) marks.stream().filter(mark -> mark.grade().passed()).count();
        }
    }

    private record Question(Exercise exercise, String answer) {}

    private final Options options;
    private final Map<Question, Grade> graded = new ConcurrentHashMap<>();

    public Marker(Options options) {
        this.options = options;
    }

    public Mark mark(Exercise exercise, Submission submission, Grader grader) throws InterruptedException {
        Answer answer = submission.answerTo(exercise);
        Grade grade = answer.status() == Answer.Status.FOUND
                ? grade(new Question(exercise, answer.text()), submission, grader)
                : Grade.ungraded(exercise, "there is one answer to grade", answer.text(), "");
        return new Mark(answer.status(), answer.files(), grade);
    }

    /** Many hand in the same text, if only the starter. What a compile error says depends on their other files too. */
    private Grade grade(Question question, Submission submission, Grader grader) throws InterruptedException {
        Grade grade = graded.get(question);
        if (grade == null) {
            Exercise exercise = question.exercise;
            try {
                grade = grader.grade(
                        exercise,
                        new SourceText(exercise.fileName(), question.answer),
                        submission::otherSources,
                        options);
            } catch (UsageException refused) {
                if (options.replay() != null) {
                    throw refused;
                }
                return Grade.ungraded(exercise, "it can be graded", refused.getMessage(), "");
            }
            if (grade.verdict() != Verdict.COMPILE_ERROR) {
                graded.put(question, grade);
            }
        }
        return grade;
    }

    /** In the roster's order. The listener hears of each student as they are done, one at a time. */
    public List<Student> markAll(Roster roster, Workbook workbook, List<Exercise> chosen, Consumer<Student> listener)
            throws InterruptedException {
        try (GraderPool pool = new GraderPool(roster.students().size())) {
            List<Future<Student>> pending = new ArrayList<>();
            roster.students()
                    .forEach((name, entries) -> pending.add(pool.submit(grader -> {
                        Student student = markOne(name, new Submission(entries, workbook.exercises()), chosen, grader);
                        synchronized (this) {
                            listener.accept(student);
                        }
                        return student;
                    })));
            List<Student> students = new ArrayList<>();
            for (Future<Student> student : pending) {
                students.add(GraderPool.await(student));
            }
            return students;
        }
    }

    private Student markOne(String name, Submission submission, List<Exercise> chosen, Grader grader)
            throws InterruptedException {
        List<Mark> marks = new ArrayList<>();
        for (Exercise exercise : chosen) {
            marks.add(mark(exercise, submission, grader));
        }
        return new Student(name, marks, submission.ignored(), submission.problems());
    }
}
