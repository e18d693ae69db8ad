package minitest.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import minitest.audit.Audit;
import minitest.audit.IdeProject;
import minitest.audit.MutantAudit;
import minitest.grade.Grader;
import minitest.grade.GraderPool;
import minitest.report.Style;
import minitest.workbook.Exercise;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "audit", description = "For authors: check that an exercise's right answers pass and wrong ones fail.")
final class AuditCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "ID|CHAPTER", description = "What to audit; everything if not given.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--mutants",
            description = "Instead, make small mistakes in the right answers, and list those that pass.")
    boolean mutants;

    AuditCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        return (mutants ? auditMutants() : auditAnswers()) ? Main.PASSED : Main.NOT_PASSED;
    }

    private boolean auditAnswers() throws IOException, InterruptedException {
        List<Exercise> chosen = chosen();
        int faulty = 0;
        try (GraderPool pool = new GraderPool(chosen.size())) {
            List<Future<List<String>>> faults = chosen.stream()
                    .map(exercise -> pool.submit(grader -> Audit.faultsOf(exercise, grader, true)))
                    .toList();
            for (int i = 0; i < chosen.size(); i++) {
                faulty += show(chosen.get(i).id(), GraderPool.await(faults.get(i))) ? 0 : 1;
            }
        }
        if (chosen.size() > 1) {
            console.out().println("audit: " + (chosen.size() - faulty) + " passed, " + faulty + " failed");
        }
        if (new IdeProject(console.workbook()).refresh()) {
            console.out().println("exercises/pom.xml now lists every exercise, for IDEs.");
        }
        return faulty == 0;
    }

    private boolean auditMutants() throws InterruptedException {
        boolean sound = true;
        boolean survivors = false;
        try (Grader grader = Grader.forShortJobs()) {
            for (Exercise exercise : chosen()) {
                MutantAudit audit = MutantAudit.of(exercise, grader);
                sound &= show(exercise.id() + ": " + audit.summary(), audit.faults());
                survivors |= audit.hasSurvivors();
            }
        }
        if (survivors) {
            console.out().println("""
                    Kill each survivor with a better check. If it is still right, copy its first line to the
                    exercise's answers/survivors.txt, with the reason on an indented line below.""");
        }
        return sound;
    }

    /** Never none, so that an audit of nothing cannot pass. */
    private List<Exercise> chosen() {
        return console.workbookWithExercises().select(names, console.folder());
    }

    /** Returns whether there are no faults. */
    private boolean show(String heading, List<String> faults) {
        Style style = console.style();
        console.out().println((faults.isEmpty() ? style.tick() : style.cross()) + " " + heading);
        faults.forEach(fault -> console.say(fault.indent(4)));
        return faults.isEmpty();
    }
}
