package bench;

import static csp.Csp.go;
import static csp.Csp.run;

import csp.Chan;
import csp.Csp;
import csp.Proc;
import csp.runtime.CspProcess;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import minitest.grade.ClassPath;

/** Parks a great many processes at once, in a JVM of their own. */
public final class Parked {
    private Parked() {}

    static void print(Path root) throws IOException, InterruptedException {
        System.out.println("In a 2 GB heap:");
        printInJvm(root, "-Xms2g", "-Xmx2g");
        System.out.println("In a 6 GB heap, where a round needs no garbage collection:");
        printInJvm(root, "-Xms6g", "-Xmx6g", "-Xmn5g");
    }

    private static void printInJvm(Path root, String... heap) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(ClassPath.javaCommand(), "-XX:+AlwaysPreTouch"));
        command.addAll(List.of(heap));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Parked.class.getName()));
        System.out.print(Commands.output(root, command.toArray(String[]::new)));
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        for (int count : List.of(100_000, 300_000, 1_000_000)) {
            double seconds = Commands.medianSeconds(3, Parked::collectGarbage, () -> park(count, () -> {}));
            long before = heapInUse();
            park(
                    count,
                    () -> System.out.printf(
                            "%,9d parked: %.1f microseconds to start, park and end each, and %,d bytes%n",
                            count, seconds * 1e6 / count, (heapInUse() - before) / count));
        }
    }

    private static void park(int count, Runnable meanwhile) {
        run(() -> {
            Chan<Integer> synchronizer = Chan.unbuffered();
            List<Proc> processes = Stream.generate(() -> go(synchronizer::receiveOrEmpty))
                    .limit(count)
                    .toList();
            for (Proc process : processes) {
                while (((CspProcess) process).stuckIn() == null) {
                    Csp.yieldNow();
                }
            }
            meanwhile.run();
            synchronizer.close();
        });
    }

    private static void collectGarbage() {
        ManagementFactory.getMemoryMXBean().gc();
    }

    private static long heapInUse() {
        collectGarbage();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
