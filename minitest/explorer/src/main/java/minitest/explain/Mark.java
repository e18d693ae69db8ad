package minitest.explain;

/** The point in a recorded run at which an access was made, in case it later turns out to race. */
public final class Mark {
    final int facts;
    final int afterMove;
    final long nanos;
    final FactRecorder.Context context;
    final boolean isInChecksCode;

    Mark(int facts, int afterMove, long nanos, FactRecorder.Context context, boolean isInChecksCode) {
        this.isInChecksCode = isInChecksCode;
        this.facts = facts;
        this.afterMove = afterMove;
        this.nanos = nanos;
        this.context = context;
    }
}
