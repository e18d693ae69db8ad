package minitest.explore;

import static java.util.Objects.requireNonNull;

import csp.Body;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import minitest.execution.Execution;
import minitest.execution.Run;
import minitest.explore.Cases.Property;
import minitest.search.Exploration;
import minitest.search.Report;
import minitest.search.Search;
import minitest.search.SingleRun;
import minitest.verdict.Finding;
import minitest.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** What {@link Cases#scheduled} returns. */
record ScheduledCases(int inputs, Property property) implements ScheduledCheck {
    private static final int SHRINKING_ATTEMPTS = 150;
    private static final int SCHEDULES_FOR_A_TRACE = 50;

    /** One input as a program. Each run makes the input afresh, since the last may have changed it. */
    private static final class Case implements Body {
        private final Property property;
        private final Supplier<Dice> dice;
        private Given given;

        Case(Property property, Supplier<Dice> dice) {
            this.property = property;
            this.dice = dice;
            this.given = new Given(dice.get());
        }

        @Override
        public void call() throws Exception {
            given = new Given(dice.get());
            ExploredCheck.require(() -> property.holds(given));
        }
    }

    private record Failure(Case input, int schedule, Run run) {
        Verdict verdict() {
            return requireNonNull(run.finding()).verdict();
        }
    }

    @Override
    public Report run() {
        ExploredCheck.requireRewritten(property);
        for (int number = 0; number < inputs; number++) {
            Case input = numbered(number);
            Run run = new SingleRun(input, number).run();
            if (run.finding() != null) {
                return report(new Failure(input, number, run), number + 1);
            }
        }
        return new Report(new Exploration(null, inputs, false, null, null));
    }

    @Override
    public boolean passes() throws Exception {
        if (Execution.current() == null) {
            return ExploredCheck.passesIf(run().result());
        }
        for (int number = 0; number < inputs; number++) {
            Explore.onVirtualClock(numbered(number));
        }
        return true;
    }

    private Case numbered(int number) {
        return new Case(property, () -> Dice.forCase(number, inputs));
    }

    private Report report(Failure first, int tried) {
        boolean neverEnds = first.verdict() == Verdict.NO_PROGRESS || first.verdict() == Verdict.TIMEOUT;
        Failure failure = neverEnds ? first : shrunk(first);
        String input = failure.input().given.description();
        boolean orderMatters = failure.verdict() != Verdict.FAILED || failure.schedule() != 0;
        if (!neverEnds && orderMatters) {
            Report shortest = new Search("", failure.input()).report(SCHEDULES_FOR_A_TRACE);
            if (!shortest.result().passed()) {
                return CaseReport.with(input, shortest, tried);
            }
        }
        return CaseReport.of(input, new SingleRun(failure.input(), failure.schedule()), failure.run(), tried);
    }

    private Failure shrunk(Failure first) {
        List<Long> rolls = InputShrinker.shrink(first.input().given.dice, SHRINKING_ATTEMPTS, values -> {
            Failure again = failsLike(first, values);
            return again == null ? null : again.input().given.dice;
        });
        Failure smallest = failsLike(first, rolls);
        return smallest == null ? first : smallest;
    }

    /** A smaller input takes other steps, so the schedule that failed is only one of those worth trying. */
    private @Nullable Failure failsLike(Failure first, List<Long> rolls) {
        Case input = new Case(property, () -> Dice.showing(rolls));
        for (int schedule :
                IntStream.of(0, first.schedule(), inputs, inputs + 1).distinct().toArray()) {
            Run run = new SingleRun(input, schedule).run(2 * first.run().work() + 1_000);
            Finding finding = run.finding();
            if (finding != null && finding.verdict() == first.verdict()) {
                return new Failure(input, schedule, run);
            }
        }
        return null;
    }
}
