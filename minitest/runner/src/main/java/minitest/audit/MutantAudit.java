package minitest.audit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import minitest.grade.Grader;
import minitest.grade.MutantTester;
import minitest.grade.SourceText;
import minitest.mutate.Mutant;
import minitest.workbook.Exercise;
import minitest.workbook.Folders;
import minitest.workbook.UsageException;

/** Makes small mistakes in an exercise's right answers, and finds those that its checks let through. */
public final class MutantAudit {
    private final Exercise exercise;
    private final Grader grader;
    private final List<String> faults = new ArrayList<>();
    private int killed;
    private int stillRight;
    private int survived;

    private MutantAudit(Exercise exercise, Grader grader) {
        this.exercise = exercise;
        this.grader = grader;
    }

    public static MutantAudit of(Exercise exercise, Grader grader) throws InterruptedException {
        MutantAudit audit = new MutantAudit(exercise, grader);
        try {
            Set<String> unmatched = Survivors.recordedFor(exercise);
            audit.mutate(exercise.solution(), unmatched);
            for (Path answer : Folders.list(exercise.answers(), "right-.+\\.java")) {
                audit.mutate(answer, unmatched);
            }
            unmatched.forEach(name -> audit.stale("there is no such mutant", name));
        } catch (UsageException incomplete) {
            audit.faults.add(incomplete.getMessage());
        }
        return audit;
    }

    /** Survivors with no record, and records with no survivor. */
    public List<String> faults() {
        return faults;
    }

    public boolean hasSurvivors() {
        return survived > 0;
    }

    public String summary() {
        return "%d killed, %d still right, %d survived".formatted(killed, stillRight, survived);
    }

    private void mutate(Path file, Set<String> records) throws InterruptedException {
        SourceText answer = SourceText.read(file);
        List<SourceText> given = exercise.given().stream().map(SourceText::read).toList();
        MutantTester tester = MutantTester.of(exercise, answer, grader);
        for (Mutant mutant : Mutant.of(answer, given, grader.compiler())) {
            boolean recorded = records.remove(mutant.name());
            MutantTester.Outcome outcome = tester.screen(mutant.source());
            if (outcome != MutantTester.Outcome.PASSES) {
                killed += outcome == MutantTester.Outcome.FAILS ? 1 : 0;
                if (recorded) {
                    stale("it no longer passes", mutant.name());
                }
            } else if (recorded) {
                stillRight++;
            } else {
                survived++;
                faults.add("%s\n    line %d: %s"
                        .formatted(
                                mutant.name(),
                                mutant.line(),
                                answer.line(mutant.line()).strip()));
            }
        }
    }

    private void stale(String why, String name) {
        faults.add("Remove from " + Survivors.FILE + ", since " + why + ":\n    " + name);
    }
}
