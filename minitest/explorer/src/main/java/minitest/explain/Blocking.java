package minitest.explain;

import csp.runtime.Offers;
import csp.runtime.Op;
import java.util.List;
import minitest.execution.ProcessState;
import minitest.model.Operation;
import org.jspecify.annotations.Nullable;

/** What is known of one wait. */
final class Blocking {
    /** The library's step that it is in, or that stands for the JDK's call. */
    final Op op;

    /** The channels of a select, or the one thing that it waits on. */
    final List<Offers.Offer> offers;

    /** Whether it is a loop that takes from a channel until that is closed. */
    final boolean drains;

    /** Whether it is in code of the checks' that the learner's line had called. */
    final boolean isInChecks;

    /** Whether it is on a connection or a stream, whose channels are the library's own. */
    final boolean isForIo;

    /** Those who certainly keep it waiting. */
    List<ProcessState> holders = List.of();

    /** The channels, locks and the like that the process had in its variables. */
    List<Object> inReach = List.of();

    /** Where the learner's own code had called the method that waits; or empty. */
    String callerLine = "";

    /** In nanoseconds from its start; 0 if it has none, or one of its cases is a timer's. */
    long limit;

    /** Null unless it is in a call of the JDK's. */
    @Nullable
    Operation operation;

    /** Whether an alarm or a ticker is among its cases. */
    boolean keepsTime;

    /** Null if its time ran out, or if it never ended. */
    @Nullable
    ProcessState waker;

    /** Negative until it has ended. */
    long until = -1;

    Blocking(Op op, List<Offers.Offer> offers, boolean drains, boolean isInChecks, boolean isForIo) {
        this.op = op;
        this.offers = offers;
        this.drains = drains;
        this.isInChecks = isInChecks;
        this.isForIo = isForIo;
    }

    boolean isForLock() {
        return op == Op.LOCK || op == Op.READ_LOCK;
    }
}
