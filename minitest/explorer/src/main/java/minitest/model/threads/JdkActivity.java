package minitest.model.threads;

/** Why a thread is inside the JDK's code: a call that the program made. */
public interface JdkActivity {

    /** Whether it is the program's own lock or queue, whose contract does not say who is served next. */
    default boolean leavesOrderOpen() {
        return false;
    }

    /** Asked as a wait begins that its contract lets end for no reason: whether this one does. */
    default boolean endsSpuriously(boolean onCondition) {
        return false;
    }

    /** Whether it only starts again when a time limit runs out, so that the limit hides a deadlock. */
    default boolean outlastsTimeLimits() {
        return false;
    }
}
