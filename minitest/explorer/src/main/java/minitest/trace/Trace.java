package minitest.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What happened in one schedule. A long one keeps its start and its end, with a gap between.
 *
 * @param processes the names of those that took part, in the order they were started
 * @param choices the points at which another schedule could have gone another way
 */
public record Trace(List<String> processes, List<Step> steps, List<ChoicePoint> choices) {
    /** What a row of the trace is. */
    public enum Kind {
        /** A send, a lock, or anything else at which processes take turns; in a failure, a read or a call too. */
        STEP,
        /** One of the two accesses of a race. */
        ACCESS,
        /** An exception that ended a process. */
        DEATH,
        /** A wait that had not ended when the run did. */
        WAIT,
        /** Stands for steps that were left out. */
        GAP
    }

    /**
     * One thing that one process did.
     *
     * @param move counts from 1; a send and the receive that met it share a number. It is 0 if no turn was taken
     * @param line such as "Diner.java:14", or empty
     * @param nanos on the virtual clock, since the run began
     */
    public record Step(
            Kind kind,
            int move,
            String process,
            String action,
            String line,
            long nanos,
            @Nullable Transfer transfer) {
        public Step(Kind kind, int move, String process, String action, String line, long nanos) {
            this(kind, move, process, action, line, nanos, null);
        }
    }

    /** The parts of a send or a receive. */
    public record Transfer(boolean sends, String channel, String value) {}

    /**
     * A choice that the scheduler made.
     *
     * @param before the index in {@code steps} of what followed it
     * @param options who could have moved, or which ready cases of a select could have fired
     * @param taken an index into {@code options}
     */
    public record ChoicePoint(int before, List<String> options, int taken) {}
}
