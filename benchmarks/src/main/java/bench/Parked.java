package bench;

import static csp.Csp.go;
import static csp.Csp.run;

import csp.Chan;
import csp.Csp;
import csp.Proc;
import csp.runtime.Strand;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import minitest.grade.ClassPath;

/** Parks a great many processes at once, in a JVM with a 2 GB heap. */
public final class Parked {
    private static final int ROUNDS = 3;

    private Parked() {}

    static void print(Path root) throws IOException, InterruptedException {
        System.out.print(Commands.output(
                root,
                ClassPath.javaCommand(),
                "-Xms2g",
                "-Xmx2g",
                "-XX:+AlwaysPreTouch",
                "-cp",
                System.getProperty("java.class.path"),
                Parked.class.getName()));
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        System.out.println("   parked   microseconds each   without collection   bare virtual threads   bytes each");
        for (int count : List.of(100_000, 300_000, 1_000_000)) {
            List<Double> working = new ArrayList<>();
            double seconds = Commands.medianSeconds(ROUNDS, () -> {
                double start = System.nanoTime() / 1e9 - secondsCollecting();
                park(count, () -> {});
                working.add(System.nanoTime() / 1e9 - secondsCollecting() - start);
            });
            double uncollected =
                    working.reversed().stream().limit(ROUNDS).sorted().toList().get(ROUNDS / 2);
            double bare = Commands.medianSeconds(ROUNDS, () -> parkBareThreads(count));
            double each = 1e6 / count;
            long before = heapInUse();
            park(
                    count,
                    () -> System.out.printf(
                            "%,9d %19.1f %20.1f %22.1f %,12d%n",
                            count, seconds * each, uncollected * each, bare * each, (heapInUse() - before) / count));
        }
    }

    /** The same with no library, to show what the JVM itself costs. */
    private static void parkBareThreads(int count) throws InterruptedException {
        List<Thread> threads = Stream.generate(() -> Thread.startVirtualThread(LockSupport::park))
                .limit(count)
                .toList();
        for (Thread thread : threads) {
            while (thread.getState() == Thread.State.RUNNABLE) {
                Thread.onSpinWait();
            }
        }
        threads.forEach(LockSupport::unpark);
        for (Thread thread : threads) {
            thread.join();
        }
    }

    private static double secondsCollecting() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                        .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                        .sum()
                / 1e3;
    }

    private static void park(int count, Runnable meanwhile) {
        run(() -> {
            Chan<Integer> gate = Chan.unbuffered();
            List<Proc> processes =
                    Stream.generate(() -> go(gate::receiveOrEmpty)).limit(count).toList();
            for (Proc process : processes) {
                while (((Strand) process).stuckIn() == null) {
                    Csp.yieldNow();
                }
            }
            meanwhile.run();
            gate.close();
        });
    }

    private static long heapInUse() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed();
    }
}
