package minitest.model.threads;

import java.util.List;
import minitest.explain.WaitForEdge;

/** Why a thread is inside the JDK's code: a call that the program made, or its work for a pool. */
public interface JdkActivity {
    /** What follows "waits" if the thread parks there. */
    String awaited();

    /** The thing that was called. */
    Object subject();

    /** Those who could end that wait, apart from the holders of a lock. */
    default List<WaitForEdge> links() {
        return List.of();
    }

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
