package minitest.execution;

/**
 * One thing that one process did in a recorded run. Diagnoses read these, and never the words of a trace.
 *
 * @param line such as "Diner.java:14", or empty
 * @param nanos on the virtual clock, since the run began
 * @param move the number that the trace gives this turn, or the one before it
 */
public record RunEvent(ProcessState process, Action action, String line, long nanos, int move) {}
