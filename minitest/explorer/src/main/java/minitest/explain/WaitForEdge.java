package minitest.explain;

import csp.runtime.CspProcess;

/**
 * From a wait to a process that could end it.
 *
 * @param because follows the wait in a sentence: "which cook holds". Empty if the wait says it all.
 */
public record WaitForEdge(CspProcess holder, Kind kind, String because) {
    /** What the holder would have to do. */
    public enum Kind {
        UNLOCK,
        /** End, or finish a task. */
        FINISH,
        /** Finish its task, so that another can leave the pool's queue. */
        MAKE_ROOM,
        /** Send, receive or release. This is a guess from what it did before, as anybody might. */
        SERVE
    }
}
