package minitest.search;

import minitest.execution.Strategy;

/** An attempt to cover every schedule of a program within a limit. */
public interface Proof {
    /** Whether there is nothing left to try. */
    boolean isComplete();

    /** Whether that may yet come about. */
    boolean isWithinReach();

    /** Follows the strategy, wherever that leads to something not yet covered. */
    Strategy steer(Strategy strategy);

    /** The run that was being steered has passed. If it was not thorough, the attempt is over. */
    void finish(boolean thorough);
}
