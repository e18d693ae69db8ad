package minitest.execution;

import java.util.List;

/** A question for the {@link Strategy}. Good only until it is answered. */
public final class Choice {
    /** What is being chosen. */
    public enum Kind {
        /** Who moves next, among processes that are ready and timers that are due. */
        PROCESS,
        /** Which ready case of a select fires. */
        CASE,
        /** Whether a wait ends spuriously, which is the second of two options. */
        SPURIOUS,
        /** The seed of the program's own random numbers. */
        SEED
    }

    private final List<ProcessState> ready;
    Kind kind = Kind.PROCESS;
    int count;
    int usual;
    int index;
    int lastMover;
    int idleSteps;

    Choice(List<ProcessState> ready) {
        this.ready = ready;
    }

    public Kind kind() {
        return kind;
    }

    public int count() {
        return count;
    }

    /** The plain thing to do. A schedule is described by where it departs from that. */
    public int usual() {
        return usual;
    }

    /** How many choices with more than one option came before this one. */
    public int index() {
        return index;
    }

    /** The number of the process that moved last or, for a case or a seed, that is asking. */
    public int lastMover() {
        return lastMover;
    }

    /** For how many steps nothing has changed. */
    public int idleSteps() {
        return idleSteps;
    }

    /** The number of the process behind an option. Processes count from 0 as they are started. */
    public int process(int option) {
        return kind == Kind.PROCESS ? ready.get(option).id : lastMover;
    }

    /** The name of the process behind an option of the kind {@code PROCESS}. */
    public String name(int option) {
        return ready.get(option).proc.toString();
    }
}
