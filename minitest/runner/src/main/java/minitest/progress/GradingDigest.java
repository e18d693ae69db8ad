package minitest.progress;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import minitest.workbook.Exercise;
import org.jspecify.annotations.Nullable;

/** A digest of all that an answer is judged by: its checks, their given code, and the explorer that runs them. */
public final class GradingDigest {
    private static final List<String> GRADING_MODULES = List.of("csp", "minitest/core", "minitest/explorer");

    private final Path root;
    private @Nullable String modulesDigest;

    GradingDigest(Path root) {
        this.root = root;
    }

    public static String ofChecks(Exercise exercise) {
        List<Path> files = new ArrayList<>(exercise.given());
        files.add(exercise.checks());
        return Digest.ofFiles(files);
    }

    String of(Exercise exercise) {
        if (modulesDigest == null) {
            modulesDigest = Digest.ofFiles(GRADING_MODULES.stream()
                    .map(module -> root.resolve(module).resolve("src/main"))
                    .toList());
        }
        return Digest.of((modulesDigest + ofChecks(exercise)).getBytes(UTF_8));
    }
}
