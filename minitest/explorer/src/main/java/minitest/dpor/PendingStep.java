package minitest.dpor;

import csp.Chan;
import csp.WaitGroup;
import csp.runtime.Op;
import csp.runtime.OwnedLock;
import org.jspecify.annotations.Nullable;

/**
 * A step that a process has come to, and how it touches its target.
 *
 * @param inLine whether it will wait its turn if it must, and be none the wiser
 */
record PendingStep(Op op, Object target, boolean inLine) {
    /** Null unless it is one of a pair that comes to the same in either order: see {@link Commutativity}. */
    @Nullable
    Touch commutingTouch() {
        return switch (op) {
            case SEND, CLOSE -> inLine ? Touch.PUT : null;
            case RECEIVE -> inLine ? Touch.TAKE : null;
            case LOCK -> inLine && target instanceof OwnedLock ? Touch.TAKE : null;
            case UNLOCK -> target instanceof OwnedLock ? Touch.PUT : null;
            case DONE, AWAIT -> target instanceof WaitGroup ? Touch.TALLY : null;
            case JOIN -> inLine ? Touch.TALLY : null;
            default -> null;
        };
    }

    /** Null if the step only lets others in. */
    @Nullable
    Touch orderedTouch() {
        return switch (op) {
            case YIELD, READ_CLOCK -> null;
            case READ, QUERY -> Touch.READ;
            default -> Touch.WRITE;
        };
    }

    /** Of one of those pairs. */
    boolean mayWait() {
        return switch (op) {
            case CLOSE, UNLOCK, DONE -> false;
            case SEND -> ((Chan<?>) target).capacity() < Integer.MAX_VALUE;
            default -> true;
        };
    }
}
