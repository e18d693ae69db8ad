package minitest.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import minitest.grade.ClassPath;
import minitest.grade.Compiler;
import minitest.grade.SourceText;
import minitest.worker.Job;
import minitest.worker.Options;
import minitest.worker.Worker;

/** Plays both the runner's part and a worker's in grading a small exercise, for the JDK to see what to cache. */
public final class TrainingRun {
    private static final String ANSWER = """
            import static csp.Csp.*;

            import csp.*;
            import module java.base;

            class Sums {
                record Part(int value) {}

                static int total;

                static int of(List<Integer> numbers) {
                    Chan<Part> parts = Chan.buffered(1);
                    Mutex mutex = new Mutex();
                    run(() -> {
                        go("adder", () -> {
                            for (Part part : parts) {
                                mutex.lock();
                                total += part.value();
                                mutex.unlock();
                            }
                        });
                        for (int n : numbers) {
                            select(onSend(parts, new Part(n), () -> {}), onTimeout(Duration.ofSeconds(1), () -> {}));
                        }
                        parts.close();
                    });
                    return total;
                }
            }
            """;

    private static final String CHECKS = """
            import static minitest.Expect.*;
            import static minitest.Minitest.*;
            import static minitest.explore.Cases.*;
            import static minitest.explore.Explore.*;
            import static minitest.explore.Inputs.*;

            void main() {
                test("plain", () -> equal("a sum of " + 2, 3, IntStream.of(1, 2).map(n -> n).sum()));
                test("right", explored(() -> equal(3, Sums.of(List.of(1, 2)))));
                test("wrong", explored(() -> equal(4, Sums.of(List.of(1, 2)))));
                test("stuck", explored(() -> csp.Chan.<Boolean>unbuffered().receive()));
                test("drawn", scheduled(3, given -> Sums.of(given.any("numbers", lists(ints(0, 9), 0, 3))) >= 0));
                suite();
            }
            """;

    private TrainingRun() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        Path root = Files.createTempDirectory("training");
        try {
            playRunner(root, Console.ofThisProcess());
        } finally {
            try (Stream<Path> files = Files.walk(root)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
        Compiler.Result compiled = new Compiler(ClassPath.forLearners())
                .compile(List.of(new SourceText("Sums.java", ANSWER), new SourceText("SumsChecks.java", CHECKS)));
        Worker.warmUp(new Job(compiled.classes(), "SumsChecks", "Sums.java", Options.USUAL, false));
        System.exit(0);
    }

    private static void playRunner(Path root, Console real) throws IOException {
        Path folder = Files.createDirectories(root.resolve("exercises/01-training/01-sums"));
        Files.writeString(root.resolve("jbang-catalog.json"), "{}");
        Files.writeString(folder.resolve("Sums.java"), ANSWER);
        Files.writeString(
                folder.resolve("SumsChecks.java"),
                "void main() { minitest.Minitest.test(\"it runs\", () -> true); minitest.Minitest.suite(); }");
        Console console = new Console(root, real.out(), real.err(), real.style(), false);
        Main.run(console, "check", "sums", "--json");
        Files.writeString(folder.resolve("Sums.java"), ANSWER.replace("return total", "return all"));
        Main.run(console, "check", "sums");
    }
}
