package minitest.explain;

import csp.runtime.CspProcess;
import org.jspecify.annotations.Nullable;

/**
 * From a wait to a process that could end it.
 *
 * @param needed the task that the holder is holding up, if what is awaited is a later stage of that
 * @param pool the one whose worker the holder is, if a task is in its queue
 */
public record WaitForEdge(
        CspProcess holder,
        Reason reason,
        @Nullable Task needed,
        @Nullable Object pool) {
    /** What the holder would have to do. */
    enum Kind {
        UNLOCK,
        /** End, or finish a task. */
        FINISH,
        /** Finish its task, so that another can leave the pool's queue. */
        MAKE_ROOM,
        /** Send, receive or release. This is a guess from what it did before, as anybody might. */
        SERVE
    }

    /** What the holder has to do with the wait. */
    public enum Reason {
        HOLDS(Kind.UNLOCK),
        HOLDS_FOR_READING(Kind.UNLOCK),
        HAS_A_SHARE(Kind.UNLOCK),
        IS_AHEAD(Kind.UNLOCK),
        IS_JOINED(Kind.FINISH),
        RUNS_THE_TASK(Kind.FINISH),
        RUNS_SOME_TASK(Kind.FINISH),
        TAKES_UP_A_WORKER(Kind.MAKE_ROOM),
        HAS_RECEIVED(Kind.SERVE),
        HAS_SENT(Kind.SERVE),
        HAS_ACQUIRED(Kind.SERVE);

        private final Kind kind;

        Reason(Kind kind) {
            this.kind = kind;
        }
    }

    public WaitForEdge(CspProcess holder, Reason reason) {
        this(holder, reason, null, null);
    }

    Kind kind() {
        return reason.kind;
    }
}
