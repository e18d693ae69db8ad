package csp.runtime;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The one thread that looks for deadlocks and leaks in live runs, so that sends and receives pay
 * nothing for it. It reports a run whose processes are all stuck, and stay in the very same waits
 * while a {@link ThreadSnapshot} finds no other thread that could come to their help.
 */
final class DeadlockDetector {
    private static final long LEAST_PAUSE = Duration.ofMillis(20).toNanos();
    private static final long LONGEST_PAUSE = Duration.ofSeconds(1).toNanos();
    private static final long FAILED_RUN_GRACE = Duration.ofSeconds(3).toNanos();

    /** The detector spends at most about one part in this many of its time on looking. */
    private static final int PAUSE_FACTOR = 10;

    private static final Set<Wait> WATCHED = ConcurrentHashMap.newKeySet();
    private static volatile boolean idle;

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final WeakHashMap<Scope, Long> failedSince = new WeakHashMap<>();

    /** Started on first use. */
    private static final class ThreadHolder {
        static final Thread THREAD =
                Thread.ofPlatform().daemon().name("csp-watch").start(() -> new DeadlockDetector().detect());
    }

    /** A plain thread is watched while it waits for a run; the JVM's main thread, always. */
    static boolean covers(Wait wait) {
        return wait.proc().role() == CspProcess.Role.GUEST
                && (wait.op() == Op.RUN || Thread.currentThread().getName().equals("main"));
    }

    static void parkWatched(Wait wait) {
        Thread detector = ThreadHolder.THREAD;
        WATCHED.add(wait);
        if (idle) {
            LockSupport.unpark(detector);
        }
        if (wait.isOpen()) {
            LockSupport.park(wait.target());
        }
        WATCHED.remove(wait);
    }

    private void detect() {
        while (true) {
            idle = true;
            while (WATCHED.isEmpty()) {
                LockSupport.park();
            }
            idle = false;
            LockSupport.parkNanos(LEAST_PAUSE);
            long before = threads.getCurrentThreadCpuTime();
            scan();
            LockSupport.parkNanos(Math.min(PAUSE_FACTOR * (threads.getCurrentThreadCpuTime() - before), LONGEST_PAUSE));
        }
    }

    private void scan() {
        // Runs first: one that is broken up may yet feed a thread that waits outside it.
        List<Wait> watched =
                WATCHED.stream().sorted(comparing(wait -> wait.op() != Op.RUN)).toList();
        watched.forEach(this::warnOfUnfinishedFailure);
        Hang hang = watched.stream()
                .map(DeadlockDetector::hangOf)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (hang == null) {
            return;
        }
        Set<Long> callers = watched.stream()
                .map(wait -> wait.proc().thread())
                .filter(Objects::nonNull)
                .map(Thread::threadId)
                .collect(toSet());
        if (ThreadSnapshot.allAreBlocked(callers)
                && hang.persists()
                && watched.stream().allMatch(Wait::isOpen)) {
            hang.breakUp();
        }
    }

    private static @Nullable Hang hangOf(Wait watched) {
        return watched.target() instanceof Scope scope ? Hang.of(scope) : Hang.ofGuest(watched);
    }

    /** A process that ignores its cancellation would otherwise keep the failure a secret. */
    private void warnOfUnfinishedFailure(Wait watched) {
        if (watched.target() instanceof Scope scope && scope.failure() != null) {
            long now = System.nanoTime();
            long since = failedSince.computeIfAbsent(scope, _ -> now);
            if (since != Long.MAX_VALUE && now - since > FAILED_RUN_GRACE) {
                failedSince.put(scope, Long.MAX_VALUE);
                System.err.printf(
                        "run has failed with %s%nIt is waiting for these cancelled processes to stop: %s%n",
                        scope.failure(), scope.living().stream().limit(10).toList());
            }
        }
    }
}
