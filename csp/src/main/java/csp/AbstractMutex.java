package csp;

import csp.runtime.Op;
import csp.runtime.OwnedLock;
import org.jspecify.annotations.Nullable;

/** What {@link Mutex} and {@link ReentrantMutex} share. The Javadoc shows these methods as their own. */
abstract sealed class AbstractMutex extends OwnedLock implements Locker permits Mutex, ReentrantMutex {
    AbstractMutex(@Nullable String name, boolean reentrant) {
        super("mutex", name, reentrant);
    }

    @Override
    public void lock() {
        enter(Op.LOCK, 1);
    }

    /** Locks only if that needs no waiting, and says whether it did. */
    public boolean tryLock() {
        return tryEnter(Op.LOCK, 1);
    }

    @Override
    public void unlock() {
        release();
    }
}
