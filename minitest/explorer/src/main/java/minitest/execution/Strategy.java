package minitest.execution;

import minitest.dpor.EventLog;
import org.jspecify.annotations.Nullable;

/** Makes the choices that turn a program into one schedule. */
public interface Strategy {
    /** Always goes the usual way. */
    Strategy USUAL = Choice::usual;

    /** Picks one of {@code 0} to {@code choice.count() - 1}. Asked even if there is only one. */
    int pick(Choice choice);

    default ScheduleSettings settings() {
        return ScheduleSettings.USUAL;
    }

    /** Where to write down what the run's moves touch; null if that is of no interest. */
    default @Nullable EventLog events() {
        return null;
    }

    /** The same choices, with other settings. */
    default Strategy on(ScheduleSettings settings) {
        return new Strategy() {
            @Override
            public int pick(Choice choice) {
                return Strategy.this.pick(choice);
            }

            @Override
            public ScheduleSettings settings() {
                return settings;
            }

            @Override
            public @Nullable EventLog events() {
                return Strategy.this.events();
            }
        };
    }
}
