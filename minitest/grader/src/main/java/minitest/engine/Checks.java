package minitest.engine;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import minitest.Minitest.Test;
import minitest.execution.Supervision;
import minitest.explore.ExploredCheck;
import minitest.explore.ScheduledCheck;
import minitest.rewrite.RewritingLoader;
import minitest.search.ReplayException;
import minitest.search.Report;
import minitest.search.Search;
import minitest.search.Token;
import minitest.verdict.Diagnosed;
import minitest.verdict.Diagnosis;
import minitest.verdict.Finding;
import minitest.verdict.Verdict;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** Finds a class's checks and runs them, for the JUnit engine and for the browser, which has no JUnit. */
public final class Checks {
    private Checks() {}

    /** A class that yields no checks yields one that fails, so that it cannot pass unnoticed. */
    public static List<Test> of(Class<?> type) {
        try {
            List<Test> tests =
                    MainMethod.of(RewritingLoader.reload(type)).orElseThrow().collectTests();
            return tests.isEmpty()
                    ? failing(
                            "there is something to check",
                            Finding.of(
                                    Verdict.FAILED,
                                    type.getSimpleName() + " has no checks.",
                                    "Its main must call test(...) at least once, and then suite()."))
                    : tests;
        } catch (Throwable thrown) {
            return failing("the checks can be set up", Diagnosis.of(thrown));
        }
    }

    private static List<Test> failing(String name, Finding finding) {
        return List.of(new Test(name, () -> {
            throw new Diagnosed(finding);
        }));
    }

    public static String nameOf(Test test) {
        return test.name().isBlank() ? "(no name)" : test.name();
    }

    /** Is told of each check as it is run. */
    public interface Listener {
        /** Says whether the check at this position is to be run. */
        default boolean starting(int position) {
            return true;
        }

        /** The exception is null unless the check was aborted, or the token did not fit it. */
        void finished(int position, CheckResult result, @Nullable RuntimeException noVerdict);
    }

    /** Runs one answer's checks in order. Once one has ended in no-progress, the rest give up on a run sooner. */
    public static void run(List<Test> tests, int schedules, @Nullable Token replay, Listener listener) {
        boolean impatient = false;
        for (int position = 0; position < tests.size(); position++) {
            if (!listener.starting(position)) {
                continue;
            }
            Test test = tests.get(position);
            CheckResult result;
            RuntimeException noVerdict = null;
            try {
                result = run(test, schedules, replay, impatient);
            } catch (ReplayException | TestAbortedException thrown) {
                // It has not passed, so an exercise cannot be solved this way.
                result = CheckResult.of(nameOf(test), Diagnosis.of(thrown));
                noVerdict = thrown;
            }
            impatient |= result.verdict() == Verdict.NO_PROGRESS;
            listener.finished(position, result, noVerdict);
        }
    }

    private static CheckResult run(Test test, int schedules, @Nullable Token replay, boolean impatient) {
        try {
            if (test.check() instanceof ExploredCheck check) {
                AtomicReference<@Nullable TestAbortedException> abort = new AtomicReference<>();
                Search search = check.search(test.name(), thrown -> {
                    if (thrown instanceof TestAbortedException aborted) {
                        abort.set(aborted);
                    }
                });
                search = impatient ? search.impatient() : search;
                Report result = replay == null ? search.report(schedules) : search.report(replay);
                TestAbortedException aborted = abort.get();
                if (aborted != null) {
                    throw aborted;
                }
                return CheckResult.of(test.name(), result);
            }
            if (test.check() instanceof ScheduledCheck check) {
                return CheckResult.of(test.name(), check.run());
            }
            Supervision supervision = Supervision.current();
            try {
                ExploredCheck.require(test.check());
            } finally {
                rethrowExit(supervision);
            }
            return CheckResult.passed(test.name());
        } catch (ReplayException | TestAbortedException noVerdict) {
            throw noVerdict;
        } catch (Throwable thrown) {
            return CheckResult.of(test.name(), Diagnosis.of(thrown));
        } finally {
            // One check's interrupt must not cancel the next.
            Thread.interrupted();
        }
    }

    /** The code may have caught what its {@code System.exit} threw. */
    private static void rethrowExit(Supervision supervision) {
        Diagnosed exit = supervision.attemptedExit.getAndSet(null);
        if (exit != null) {
            throw exit;
        }
    }
}
