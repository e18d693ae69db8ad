package minitest.search;

import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import minitest.execution.Choice;
import minitest.execution.Decision;
import minitest.execution.Run;
import minitest.execution.ScheduleSettings;
import minitest.execution.ScheduleSettings.Pace;
import minitest.execution.ScheduleSettings.Starvation;

/** Makes up the schedules of a search, one for each number, from what the earlier ones showed. */
final class Sampler {
    private static final int STARVE_EVERY = 8;
    private static final int LONGEST_STARVATION = 32_000;
    private static final long WORK_FOR_STARVATION = 200_000;

    /** A program that takes more steps than this, or that polls, has its busy waits skipped. */
    private static final int LONG_RUN = 5_000;

    private static final int EXACT_EVERY = 5;
    private static final long WORK_FOR_EXACT = 100_000;

    private final Pace pace;
    private List<Decision> latest = List.of();
    private int mostChoices = 1;
    private int mostWaits = 1;
    private boolean skipsBusyWaits;
    private long workOnStarvation;
    private long workAtExactPace;
    private long usualWork;

    Sampler(Pace pace) {
        this.pace = pace;
    }

    /** For a search that may yet cover everything. */
    Sample plain(int number) {
        return new Sample(number, mostChoices, mostWaits, ScheduleSettings.USUAL.at(pace));
    }

    /** On terms that suit a program with too many schedules to try them all. */
    Sample varied(int number) {
        boolean exact = number % EXACT_EVERY == 0 && workAtExactPace < WORK_FOR_EXACT;
        Pace now = skipsBusyWaits && !exact ? Pace.SKIPPING : pace;
        if (number % STARVE_EVERY != 4 || workOnStarvation >= WORK_FOR_STARVATION) {
            return new Sample(number, mostChoices, mostWaits, new ScheduleSettings(now, number, Starvation.NONE));
        }
        int others = number / STARVE_EVERY % 2 == 0 ? 0 : number;
        return new Sample(
                others,
                mostChoices,
                mostWaits,
                new ScheduleSettings(now, number, starvation(new SplittableRandom(~number))));
    }

    void learnFrom(Sample sample, Run run) {
        if (!run.settings().starvation().equals(Starvation.NONE)) {
            workOnStarvation += Math.max(0, run.work() - usualWork);
            return;
        }
        latest = run.decisions();
        usualWork = run.work();
        int choices = 0;
        int waits = 0;
        for (Decision decision : latest) {
            choices += decision.count() > 1 ? 1 : 0;
            waits += decision.kind() == Choice.Kind.SPURIOUS ? 1 : 0;
        }
        mostWaits = Math.max(mostWaits, waits);
        if (!sample.usesPriorities()) {
            // Priorities let a poller run for as long as runs are expected to be, so theirs would only ever grow.
            mostChoices = Math.max(mostChoices, choices);
        }
        skipsBusyWaits |= pace == Pace.EXACT && (run.drifted() || run.length() > LONG_RUN);
        workAtExactPace += skipsBusyWaits && run.settings().pace() == Pace.EXACT ? run.work() : 0;
    }

    /** Each process is as likely a victim as any other, however few steps it takes. */
    private Starvation starvation(SplittableRandom random) {
        SortedMap<Integer, Integer> movesOf = new TreeMap<>();
        for (Decision decision : latest) {
            if (decision.kind() == Choice.Kind.PROCESS) {
                movesOf.merge(decision.process(), 1, Integer::sum);
            }
        }
        if (movesOf.isEmpty()) {
            return Starvation.NONE;
        }
        var drawn = List.copyOf(movesOf.entrySet()).get(random.nextInt(movesOf.size()));
        int victim = drawn.getKey();
        int moves = drawn.getValue();
        return new Starvation(
                victim,
                random.nextBoolean() ? 0 : random.nextInt(moves),
                LONGEST_STARVATION >> (3 * random.nextInt(3)));
    }
}
