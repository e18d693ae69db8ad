package minitest.search;

import java.util.SplittableRandom;
import minitest.execution.Choice;
import minitest.execution.ScheduleSettings;
import minitest.execution.Strategy;

/** A schedule that a few numbers describe. Number 0 goes the usual way; then priorities and coin tosses take turns. */
record Sample(int number, int expectedChoices, int expectedWaits, ScheduleSettings settings) {
    Sample at(ScheduleSettings.Pace pace) {
        return new Sample(number, expectedChoices, expectedWaits, settings.at(pace));
    }

    Sample numbered(int other) {
        return new Sample(other, expectedChoices, expectedWaits, settings);
    }

    boolean usesPriorities() {
        return number % 2 == 1;
    }

    Strategy strategy() {
        if (number == 0) {
            return Strategy.USUAL.on(settings);
        }
        SplittableRandom random = new SplittableRandom(number);
        Strategy others = usesPriorities()
                ? new Pct(random, number / 2 % 4, expectedChoices)
                : choice -> random.nextInt(choice.count());
        // There is only one spurious wake-up to a run, and a coin toss would always spend it early.
        Strategy choices = choice -> choice.kind() != Choice.Kind.SPURIOUS
                ? others.pick(choice)
                : random.nextInt(expectedWaits + 1) == 0 ? random.nextInt(1, choice.count()) : 0;
        return choices.on(settings);
    }
}
