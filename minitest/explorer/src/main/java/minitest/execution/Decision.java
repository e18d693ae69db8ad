package minitest.execution;

/** A {@link Choice} as it was answered. */
public record Decision(Choice.Kind kind, int count, int usual, int taken, int process) {}
