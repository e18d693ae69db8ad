package minitest.dpor;

import java.util.ArrayList;
import java.util.List;
import minitest.execution.ProcessState;
import org.jspecify.annotations.Nullable;

/**
 * A part of a run that is ordered as a whole. It is a <em>move</em>, which a strategy picked, or a
 * <em>continuation</em>: what a process does once a wait is over, or would have been over had it waited.
 */
final class Event {
    /** Things are numbered as a run meets them, so two runs agree on the numbers while they are alike. */
    record Use(int thing, Class<?> type, Touch how) {}

    record CatchUpUse(Use use, ProcessState by) {}

    /** The chain of an event that is no one process's. */
    static final int NOBODY = -1;

    final int index;

    /** The events of one chain are in order. A move's chain is the number of its process. */
    final int chain;

    /** The number of the move that this is, or is a continuation of. */
    final int move;

    /** The index of the first event at this time on the clock. All before that come before this. */
    final int instant;

    /** For a continuation, the {@link Commutativity} name of what was waited for. Null for a move. */
    final @Nullable String awaited;

    /** The events without which this one could not happen. */
    final List<Event> causes = new ArrayList<>(2);

    final List<Use> uses = new ArrayList<>(4);

    /** The processes that could have moved before this event, and cannot make that move after it. */
    final List<Integer> disabled = new ArrayList<>(0);

    /** Those of its uses that were made by processes which it started or woke. */
    final List<CatchUpUse> catchUpUses = new ArrayList<>(0);

    /** For a continuation, the processes whose end it has waited for. */
    final List<ProcessState> joined = new ArrayList<>(0);

    Event(int index, int chain, int move, int instant, @Nullable String awaited) {
        this.index = index;
        this.chain = chain;
        this.move = move;
        this.instant = instant;
        this.awaited = awaited;
    }

    void follows(@Nullable Event cause) {
        if (cause != null && cause.index < index && !causes.contains(cause)) {
            causes.add(cause);
        }
    }

    boolean dependsOn(Use use) {
        return uses.stream().anyMatch(own -> own.thing == use.thing && own.how.dependsOn(use.how));
    }
}
