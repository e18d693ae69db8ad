package minitest.execution;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.Semaphore;

/**
 * A program's static fields live in its rewritten classes, and each run initialises them anew. So a run holds the
 * lock of their loader from the first initialiser to its own end. Runs that share no such loader go side by side.
 */
final class StaticFieldLocks {
    /** Semaphores, since one of a run's processes takes the lock and another thread gives it back. */
    private static final Map<ClassLoader, Semaphore> OF_LOADER = Collections.synchronizedMap(new WeakHashMap<>());

    private final Map<ClassLoader, Semaphore> held = new HashMap<>();

    void lock(ClassLoader loader) {
        if (!held.containsKey(loader)) {
            Semaphore lock = OF_LOADER.computeIfAbsent(loader, _ -> new Semaphore(1, true));
            lock.acquireUninterruptibly();
            held.put(loader, lock);
        }
    }

    void unlockAll() {
        held.values().forEach(Semaphore::release);
    }
}
