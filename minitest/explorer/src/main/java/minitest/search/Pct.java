package minitest.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import minitest.execution.Choice;
import minitest.execution.Strategy;

/**
 * Probabilistic concurrency testing (PCT; Burckhardt, Kothari, Musuvathi and Nagarakatte, 2010).
 * Each process gets a random priority and the highest always moves, except that at a few random
 * points the mover drops to the bottom. It finds the bugs that need one process to run far ahead,
 * which coin tosses almost never arrange.
 *
 * <p>Strict priorities would let a poller starve whoever it polls for. So pollers drop too, and a
 * run that has grown much longer than expected goes on at random.
 */
final class Pct implements Strategy {
    private static final int POLLING_STEPS = 16;

    private final SplittableRandom random;
    private final BitSet changePoints = new BitSet();
    private final int fairFrom;

    /** By process; 0 until it has one. */
    private double[] priorities = new double[8];

    private double lowest;

    Pct(SplittableRandom random, int changes, int expectedChoices) {
        this.random = random;
        this.fairFrom = Math.min(2 * expectedChoices + 20, 2_000);
        for (int i = 0; i < changes; i++) {
            changePoints.set(random.nextInt(expectedChoices));
        }
    }

    @Override
    public int pick(Choice choice) {
        if (choice.count() == 1) {
            return 0;
        }
        if (choice.kind() != Choice.Kind.PROCESS || choice.index() >= fairFrom) {
            return random.nextInt(choice.count());
        }
        boolean polling = choice.idleSteps() % POLLING_STEPS == POLLING_STEPS - 1;
        if (polling || changePoints.get(choice.index())) {
            int mover = choice.process(highest(choice));
            priorities[mover] = --lowest;
        }
        return highest(choice);
    }

    private int highest(Choice choice) {
        int best = 0;
        double top = Double.NEGATIVE_INFINITY;
        for (int option = 0; option < choice.count(); option++) {
            double priority = priorityOf(choice.process(option));
            if (priority > top) {
                best = option;
                top = priority;
            }
        }
        return best;
    }

    private double priorityOf(int process) {
        if (process >= priorities.length) {
            priorities = Arrays.copyOf(priorities, 2 * process);
        }
        if (priorities[process] == 0) {
            priorities[process] = random.nextDouble();
        }
        return priorities[process];
    }
}
