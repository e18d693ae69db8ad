package minitest.execution;

/**
 * What is settled about a schedule before it starts. Its choices settle the rest.
 *
 * @param seed of the random choices of a long run
 */
public record ScheduleSettings(Pace pace, int seed, Starvation starvation) {
    public static final ScheduleSettings USUAL = new ScheduleSettings(Pace.EXACT, 0, Starvation.NONE);

    /** How the clock keeps up with the steps. */
    public enum Pace {
        /** Steps take next to no time. */
        EXACT,
        /** Any step may outlast any timer. */
        SLOW,
        /** Skips each {@link BusyWait}. That is a guess at how the run goes on, so a failure proves nothing. */
        SKIPPING,
        /** Exact, but makes no choice in a busy wait, so that the choices of a skipping run fit it. */
        CONFIRMING
    }

    /** A process that has taken {@code after} steps stands still while the others take up to {@code steps}. */
    public record Starvation(int process, int after, int steps) {
        public static final Starvation NONE = new Starvation(0, 0, 0);
    }

    public ScheduleSettings at(Pace other) {
        return new ScheduleSettings(other, seed, starvation);
    }
}
