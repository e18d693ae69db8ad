package minitest.watch;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import minitest.grade.Grade;
import minitest.workbook.Exercise;
import minitest.workbook.Workbook;

/** All that there is to show about the exercise in hand. The watch writes it, and a screen reads it. */
final class ViewModel {
    /** What the grader is doing. */
    enum Activity {
        IDLE,
        GRADING,
        REPLAYING
    }

    final Workbook workbook;
    final Exercise exercise;

    Set<Exercise> done = new HashSet<>();
    boolean isStarted;
    boolean hasLapsed;
    boolean welcomes;
    int hintsSeen;

    Tab tab;

    /** The last tab that a key asked for, until the exercise is solved. */
    Optional<Tab> asked = Optional.empty();

    Activity activity = Activity.GRADING;
    Optional<Grade> grade = Optional.empty();
    boolean isReplay;
    boolean showsAllSteps;

    /** Why there is no grade. */
    String refusal = "";

    Optional<String> failingSchedule = Optional.empty();

    /** A question or a piece of news, which lasts until the next key. */
    String notice = "";

    Optional<Picker> picker = Optional.empty();

    /** Whoever has not touched the file needs the task, not a trace of code that they have not read. */
    ViewModel(Workbook workbook, Exercise exercise, boolean isStarted) {
        this.workbook = workbook;
        this.exercise = exercise;
        this.isStarted = isStarted;
        tab = isStarted ? Tab.VERDICT : Tab.TASK;
    }

    /** The grade as a verdict shows it: only a replay has a passing check's prints. */
    Optional<Grade> verdict() {
        return isReplay ? grade : grade.map(Grade::quiet);
    }

    boolean hasSteps() {
        return grade.stream()
                .flatMap(latest -> latest.checks().stream())
                .anyMatch(check -> check.explored() != null && check.explored().trace() != null);
    }

    /** Empty unless the latest grade is a pass. */
    String congratulation() {
        if (isReplay || grade.filter(Grade::passed).isEmpty()) {
            return "";
        }
        return done.size() == workbook.exercises().size()
                ? "Every exercise passes. Well done."
                : "Solved. Press n for the next, or s to compare.";
    }
}
