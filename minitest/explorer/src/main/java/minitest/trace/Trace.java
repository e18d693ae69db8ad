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
        /** A send, a lock, or anything else at which processes take turns. */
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
     * @param move counts from 1; a send and the receive that met it share a number
     * @param line such as "Diner.java:14", or empty
     * @param nanos on the virtual clock, since the run began
     * @param locking null unless it takes a lock or gives one back
     */
    public record Step(
            Kind kind,
            int move,
            String process,
            String action,
            String line,
            long nanos,
            @Nullable Transfer transfer,
            @Nullable Locking locking) {
        public Step(
                Kind kind,
                int move,
                String process,
                String action,
                String line,
                long nanos,
                @Nullable Transfer transfer) {
            this(kind, move, process, action, line, nanos, transfer, null);
        }

        public Step(Kind kind, int move, String process, String action, String line, long nanos) {
            this(kind, move, process, action, line, nanos, null);
        }
    }

    /** The parts of a send or a receive. */
    public record Transfer(boolean sends, String channel, String value) {}

    /** The parts of a step on a lock. */
    public record Locking(Mode mode, String lock) {
        /** What was done to it. */
        public enum Mode {
            LOCK,
            READ_LOCK,
            /** At the end of a wait for a signal. */
            RELOCK,
            UNLOCK,
            READ_UNLOCK
        }
    }

    /**
     * A choice that the scheduler made.
     *
     * @param before the index in {@code steps} of what followed it
     * @param options who could have moved, or which ready cases of a select could have fired
     * @param taken an index into {@code options}
     */
    public record ChoicePoint(int before, List<String> options, int taken) {}
}
