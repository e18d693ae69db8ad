package browser.guest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import minitest.Minitest.Test;
import minitest.engine.CheckResult;
import minitest.engine.Checks;
import minitest.grade.Grade;
import minitest.grade.Script;
import minitest.grade.SourceText;
import minitest.report.JsonReport;
import minitest.report.Style;
import minitest.report.TextReport;
import minitest.report.Viewer;
import minitest.rewrite.RewritingLoader;
import minitest.verdict.Finding;
import minitest.workbook.UsageException;
import minitest.worker.Job;
import minitest.worker.Reply;
import minitest.worker.Supervisor;
import org.jspecify.annotations.Nullable;

/** Checks an answer or explores a script, with the runner's own supervisor, explorer and reports. */
public final class Grading {
    /** {@link Host#finish} has stopped every thread before the supervisor comes to its halt. */
    private static final Supervisor SUPERVISOR = new Supervisor(Grading::receive, () -> {});

    private static @Nullable Grading current;

    static {
        SUPERVISOR.startWatching();
    }

    private final Request request;
    private final List<CheckResult> results = new ArrayList<>();
    private List<String> plan = List.of();

    private Grading(Request request) {
        this.request = request;
    }

    public static void grade(String request) throws ClassNotFoundException {
        current = new Grading(Request.parse(request));
        try {
            current.perform();
        } catch (UsageException unusable) {
            Host.refuse(unusable.getMessage());
        }
    }

    /** Has most of the grader loaded and translated, while javac is still starting on another thread. */
    public static void warmUp() throws ClassNotFoundException {
        String name = WarmUp.class.getName();
        byte[] classFile = requireNonNull(Host.resource(name.replace('.', '/') + ".class"));
        List<Test> tests = Checks.of(RewritingLoader.of(Map.of(name, classFile)).loadClass(name));
        Checks.run(tests, 2, null, (_, result, _) -> {
            Grade grade = new Grade(name, new SourceText(name, ""), List.of(result));
            new TextReport(Style.PLAIN).withVerdict(grade, JsonReport.of(grade).toString());
        });
    }

    private void perform() throws ClassNotFoundException {
        Optional<Finding> errors = request.compiled().whyNot(request);
        if (errors.isPresent()) {
            finish(Grade.uncompiled(request.id(), request.own(), errors.get()), true);
            return;
        }
        if (request.isScript()) {
            Job job = new Script(request.sources()).job(request.classes(), request.options(), false);
            SUPERVISOR.explore(SUPERVISOR.load(job), false);
        } else {
            check();
        }
        SUPERVISOR.finish();
    }

    private void check() throws ClassNotFoundException {
        String checks = request.sources().stream()
                .skip(1)
                .filter(source -> source.getName().endsWith("Checks.java"))
                .map(source -> source.getName().replace(".java", ""))
                .findFirst()
                .orElseThrow(() -> new UsageException("The checks of " + request.id() + " are missing."));
        Job job = new Job(request.classes(), checks, request.own().getName(), request.options(), false);
        List<Test> tests = Checks.of(SUPERVISOR.load(job));
        plan = tests.stream().map(Checks::nameOf).toList();
        Checks.run(tests, job.options().schedules(), null, new Checks.Listener() {
            private boolean goesOn = true;

            @Override
            public boolean starting(int position) {
                if (goesOn) {
                    Host.progress(position, plan.size(), plan.get(position));
                    SUPERVISOR.begin(plan.get(position));
                }
                return goesOn;
            }

            @Override
            public void finished(int position, CheckResult result, @Nullable RuntimeException noVerdict) {
                goesOn = SUPERVISOR.report(result);
            }
        });
    }

    private static void receive(Reply reply) {
        Grading grading = requireNonNull(current);
        if (reply.result() != null) {
            grading.results.add(reply.result());
        } else if (reply.reusable() != null) {
            List<CheckResult> all = new ArrayList<>(grading.results);
            grading.plan.stream().skip(all.size()).map(CheckResult::notRun).forEach(all::add);
            grading.finish(new Grade(grading.request.id(), grading.request.own(), all), reply.reusable());
        }
    }

    private void finish(Grade grade, boolean reusable) {
        TextReport report = new TextReport(Style.PLAIN, request.width()).shownBy(Viewer.PAGE);
        Grade shown = request.options().schedules() == 1 ? grade : grade.quiet();
        Host.finish(
                request.isScript()
                        ? JsonReport.explore(shown)
                        : JsonReport.of(shown).toString(),
                request.isScript() ? report.of(shown, request.command()) : report.withVerdict(shown, request.command()),
                report.allSteps(shown),
                report.prints(grade),
                reusable);
    }
}
