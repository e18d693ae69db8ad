package minitest.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import minitest.execution.Choice.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Puts each choice to the strategy, and keeps the answers.
 *
 * <p>It also defines the usual way, which is what remains when a schedule has been shrunk: a
 * process runs until it blocks, gives way or has had a long turn, and then the next in line does.
 * In a long run the usual way becomes a fixed random sequence. That is fair to every process and
 * every select case, so a run that still does not end cannot blame the scheduler.
 */
public final class Chooser {
    private static final int SEEDS = 1 << 16;
    private static final int LONGEST_TURN = 64;
    private static final int ORDERLY_CHOICES = 1_000;
    private static final int STRATEGYS_CHOICES = 5_000;

    final List<Decision> decisions = new ArrayList<>(64);
    private final Execution execution;
    private final Strategy strategy;
    private final RunQueue runQueue;
    private final Choice choice;
    private final SplittableRandom fair;
    private final SplittableRandom inBusyWaits = new SplittableRandom(0);
    private int turnLength;

    Chooser(Execution execution, Strategy strategy, RunQueue runQueue) {
        this.execution = execution;
        this.strategy = strategy;
        this.runQueue = runQueue;
        this.choice = new Choice(runQueue.ready);
        this.fair = new SplittableRandom(strategy.settings().seed());
    }

    /** The index in {@code ready} of the process that moves next. */
    int nextMover(boolean lastGaveWay, int idleSteps) {
        List<ProcessState> ready = runQueue.ready;
        if (runQueue.isBusyWaiting()) {
            return runQueue.punctual(inBusyWaits.nextInt(ready.size()));
        }
        int last = choice.lastMover;
        int firstInLine = lastGaveWay || turnLength >= LONGEST_TURN ? last + 1 : last;
        int next = 0;
        while (choice.index < ORDERLY_CHOICES && next < ready.size() && ready.get(next).id < firstInLine) {
            next++;
        }
        choice.idleSteps = idleSteps;
        int taken = decide(
                Kind.PROCESS, ready.size(), runQueue.punctual(usual(ready.size(), next < ready.size() ? next : 0)));
        choice.lastMover = ready.get(taken).id;
        turnLength = choice.lastMover == last ? turnLength + 1 : 0;
        return taken;
    }

    public int chooseSeed() {
        return choose(Kind.SEED, SEEDS, null);
    }

    /** Settles something that Java leaves open. Each option is what the running process then does; the first is usual. */
    public int choose(List<String> options) {
        return choose(Kind.CASE, options.size(), new Options.Outcomes(options));
    }

    /** The index of the waiter to wake, where Java leaves that open. */
    public int chooseWaiter(List<?> waiters) {
        return choose(Kind.CASE, waiters.size(), new Options.Waiters(waiters));
    }

    int choose(Kind kind, int count, @Nullable Options shown) {
        if (execution.isOver()) {
            return 0;
        }
        if (shown == null) {
            return choose(kind, count);
        }
        execution.observer.offered(shown);
        int taken = choose(kind, count);
        execution.observer.chose(shown, taken);
        return taken;
    }

    private int choose(Kind kind, int count) {
        if (runQueue.isBusyWaiting()) {
            return inBusyWaits.nextInt(count);
        }
        int last = choice.lastMover;
        choice.lastMover = execution.running().id;
        int taken = decide(kind, count, usual(count, 0));
        choice.lastMover = last;
        return taken;
    }

    /** Whether the strategy had a say in every choice. */
    boolean askedEverything() {
        return choice.index <= STRATEGYS_CHOICES;
    }

    /** The strategy's settings, without a seed that played no part. */
    ScheduleSettings settings() {
        ScheduleSettings settings = strategy.settings();
        return choice.index > ORDERLY_CHOICES
                ? settings
                : new ScheduleSettings(settings.pace(), 0, settings.starvation());
    }

    private int usual(int count, int orderly) {
        return choice.index < ORDERLY_CHOICES || count == 1 ? orderly : fair.nextInt(count);
    }

    private int decide(Kind kind, int count, int usual) {
        choice.kind = kind;
        choice.count = count;
        choice.usual = usual;
        int taken = usual;
        if (choice.index < STRATEGYS_CHOICES) {
            taken = strategy.pick(choice);
            if (count > 1 || decisions.size() < STRATEGYS_CHOICES) {
                decisions.add(new Decision(kind, count, usual, taken, choice.process(taken)));
            }
        }
        choice.index += count > 1 ? 1 : 0;
        return taken;
    }
}
