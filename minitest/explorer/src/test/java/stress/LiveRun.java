package stress;

import module java.base;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;

/** Runs a program round after round on the same real threads, until the time is up or a round hangs. */
final class LiveRun {
    private static final int SPINS = 300;

    private final Source source;
    private final Callable<Program<?>> constructor;
    private final Set<String> outcomes = ConcurrentHashMap.newKeySet();
    private final ThreadGroup group = new ThreadGroup("live");
    private final Thread[] threads;
    private final Duration time;
    private final AtomicInteger arrivals = new AtomicInteger();
    private final AtomicInteger ready = new AtomicInteger();

    /** The threads that have made their calls for this round. */
    private final Set<Thread> idle = ConcurrentHashMap.newKeySet();

    private volatile Program<?> program;
    private volatile String[][] results;
    private volatile boolean stopped;
    private volatile Throwable failure;
    private List<Long> hang = List.of();

    LiveRun(Source source, Callable<Program<?>> constructor, Duration time, long seed) {
        this.source = source;
        this.constructor = constructor;
        this.time = time;
        this.threads = new Thread[source.threads().size()];
        Arrays.setAll(
                threads,
                index -> Thread.ofPlatform()
                        .group(group)
                        .daemon()
                        .stackSize(1 << 18)
                        .unstarted(() -> work(index, 31 * seed + index)));
    }

    /** Returns when the threads have ended, or have been seen in the same waits twice. */
    void run() throws InterruptedException {
        for (Thread thread : threads) thread.start();
        List<Long> before = List.of();
        while (!threads[0].join(Duration.ofMillis(2))) {
            List<Long> now = waits();
            if (!now.isEmpty() && now.equals(before)) {
                hang = now;
                break;
            }
            before = now;
        }
        stopped = true;
        if (failure != null) {
            throw new AssertionError("a live thread died in\n" + source.text(), failure);
        }
    }

    /** Those of the rounds that ended. */
    Set<String> outcomes() {
        return Set.copyOf(outcomes);
    }

    /** The results so far of the round that seems to hang. Calls that have not returned have none. */
    Optional<String> hang() {
        return hang.isEmpty() ? Optional.empty() : Optional.of(Arrays.deepToString(results));
    }

    /**
     * A thread that has been woken still shows as waiting until it gets a core. So before a hang is held against the
     * explorer, the same waits must be there each time that this thread has slept and got a core, many times over.
     */
    boolean confirmsHang() throws InterruptedException {
        for (int look = 0; look < 200; look++) {
            Thread.sleep(5);
            if (!waits().equals(hang)) return false;
        }
        return true;
    }

    /** Frees the threads that an interrupt can free. The group holds those that are left. */
    ThreadGroup abandon() {
        group.interrupt();
        return group;
    }

    /** Which wait each thread is in, those that the program started included. Empty if any can go on by itself. */
    private List<Long> waits() {
        Thread[] all = new Thread[group.activeCount() + 8];
        List<Long> waits = new ArrayList<>();
        int count = group.enumerate(all);
        for (Thread thread : Arrays.copyOf(all, count)) {
            if (idle.contains(thread)) continue;
            ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(thread.threadId());
            if (info == null || !isStuck(thread, info.getThreadState())) return List.of();
            Collections.addAll(waits, info.getThreadId(), info.getWaitedCount(), info.getBlockedCount());
        }
        return idle.size() == threads.length ? List.of() : waits;
    }

    /** The only time limit in a thread that the program starts is a pool's, for a worker that has no task. */
    private boolean isStuck(Thread thread, Thread.State state) {
        return switch (state) {
            case WAITING, BLOCKED -> true;
            case TIMED_WAITING -> !List.of(threads).contains(thread);
            default -> false;
        };
    }

    /** The first thread also sets each round up, and notes its outcome. */
    private void work(int index, long seed) {
        Jitter jitter = Jitter.install(seed);
        long deadline = 0;
        try {
            for (int round = 1; ; round++) {
                if (index == 0) {
                    results = source.newResults();
                    program = constructor.call();
                    program.threads = threads;
                }
                if (!meet(2 * round - 1)) return;
                idle.remove(Thread.currentThread());
                lineUp(round);
                program.run(index, results[index]);
                idle.add(Thread.currentThread());
                if (!meet(2 * round)) return;
                Thread.interrupted();
                jitter.nextRound();
                if (index == 0) {
                    idle.remove(Thread.currentThread());
                    results[threads.length][0] = program.finalState();
                    if (stopped) return;
                    outcomes.add(Arrays.deepToString(results));
                    // The first round links the call sites, and may take longer than all the others.
                    if (round == 1) deadline = System.nanoTime() + time.toNanos();
                    if (System.nanoTime() - deadline > 0) return;
                }
            }
        } catch (Exception | Error thrown) {
            failure = thrown;
            stopped = true;
        }
    }

    /** A barrier that takes no notice of interrupts. False if the run was stopped before all had come. */
    private boolean meet(int meeting) {
        arrivals.incrementAndGet();
        for (int tries = 0; arrivals.get() < meeting * threads.length && !stopped; tries++) {
            if (tries < SPINS) Thread.onSpinWait();
            else LockSupport.parkNanos(1_000);
        }
        return arrivals.get() >= meeting * threads.length;
    }

    /** Gives a thread that dozed off at the barrier a moment to wake, so that two set off together. */
    private void lineUp(int round) {
        ready.incrementAndGet();
        for (int tries = 0; ready.get() < (round - 1) * threads.length + 2 && tries < 8 * SPINS; tries++) {
            Thread.onSpinWait();
        }
    }
}
