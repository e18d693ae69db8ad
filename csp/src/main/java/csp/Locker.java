package csp;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Any of the library's locks. For an {@link RWMutex}, these methods are the writer's. */
public sealed interface Locker permits AbstractMutex, Mutex, ReentrantMutex, RWMutex {
    void lock();

    /** Throws {@link IllegalStateException} unless the caller holds it. */
    void unlock();

    /** Locks, runs the action, and unlocks however the action ends. */
    default void withLock(Runnable action) {
        lock();
        try {
            action.run();
        } finally {
            unlock();
        }
    }

    /** The same, and returns what the action does. */
    default <T extends @Nullable Object> T withLock(Supplier<T> action) {
        lock();
        try {
            return action.get();
        } finally {
            unlock();
        }
    }
}
