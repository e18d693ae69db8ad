package csp.runtime;

import static java.util.stream.Collectors.toMap;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import jdk.management.VirtualThreadSchedulerMXBean;
import org.jspecify.annotations.Nullable;

/**
 * Asks whether any thread in the JVM could still act by itself. Any thread might hold any channel,
 * so one that runs, sleeps or waits for I/O rules out a deadlock: in doubt, there is no alarm.
 *
 * <p>Virtual threads show through the platform threads that serve them: a carrier if they run, the
 * delay scheduler if they sleep, a poller if they ever used a socket.
 */
final class ThreadSnapshot {
    private static final int FRAMES_NEEDED = 12;

    /** A thread that has been woken looks asleep until the system gets round to running it. */
    private static final Duration GRACE = Duration.ofMillis(750);

    private final Map<Long, Long> cpuTimes = new HashMap<>();
    private boolean sawOtherThreads;
    private boolean sawPollers;

    private ThreadSnapshot() {}

    /** True if nothing could move, and nothing did, between two looks. */
    static boolean allAreBlocked(Set<Long> knownToWait) {
        ThreadSnapshot before = take(knownToWait);
        if (before == null || (before.sawPollers && SocketReaders.exist())) {
            return false;
        }
        long end = System.nanoTime() + (before.sawOtherThreads ? GRACE : Duration.ofMillis(20)).toNanos();
        while (System.nanoTime() < end) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
        ThreadSnapshot after = take(knownToWait);
        return after != null && after.cpuTimes.equals(before.cpuTimes);
    }

    private static @Nullable ThreadSnapshot take(Set<Long> knownToWait) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        SystemThreads systemThreads = new SystemThreads();
        ThreadSnapshot snapshot = new ThreadSnapshot();
        Map<Long, Thread> byId = platformThreads();
        for (ThreadInfo info : threads.dumpAllThreads(false, false, FRAMES_NEEDED)) {
            long id = info.getThreadId();
            Thread thread = byId.get(id);
            if (thread == null) {
                // A debugger's threads are hidden from the JDK's list. Any other has only just been started.
                if (!SystemThreads.isTool(info.getThreadName())) {
                    return null;
                }
            } else if (SystemThreads.isPoller(info.getStackTrace())) {
                snapshot.sawPollers = true;
            } else if (thread != Thread.currentThread() && !systemThreads.includes(thread, info.getStackTrace())) {
                if (mayAct(info)) {
                    return null;
                }
                snapshot.sawOtherThreads |= !knownToWait.contains(id) && !SystemThreads.isCarrier(thread);
                snapshot.cpuTimes.put(id, threads.getThreadCpuTime(id));
            }
        }
        return virtualThreadsAreQueued() ? null : snapshot;
    }

    /** A woken carrier also looks asleep at first, but the thread it will run is counted at once. */
    private static boolean virtualThreadsAreQueued() {
        return ManagementFactory.getPlatformMXBean(VirtualThreadSchedulerMXBean.class)
                        .getQueuedVirtualThreadCount()
                > 0;
    }

    private static Map<Long, Thread> platformThreads() {
        return Thread.getAllStackTraces().keySet().stream().collect(toMap(Thread::threadId, thread -> thread));
    }

    private static boolean mayAct(ThreadInfo thread) {
        return switch (thread.getThreadState()) {
            case WAITING -> runs(thread, "jdk.internal.vm.Continuation", "run");
            case TIMED_WAITING -> !isIdleWorker(thread);
            default -> true;
        };
    }

    /** A pool's idle worker waits with a time limit only so that it can retire. */
    private static boolean isIdleWorker(ThreadInfo thread) {
        String delayed = "java.util.concurrent.ScheduledThreadPoolExecutor$DelayedWorkQueue";
        return runs(thread, "java.util.concurrent.ForkJoinPool", "awaitWork")
                || (runs(thread, "java.util.concurrent.ThreadPoolExecutor", "getTask")
                        && !runs(thread, delayed, "take")
                        && !runs(thread, delayed, "poll"));
    }

    private static boolean runs(ThreadInfo thread, String type, String method) {
        return SystemThreads.runs(thread.getStackTrace(), type + "." + method);
    }
}
