package explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import minitest.engine.CheckResult;
import minitest.workbook.Folders;
import minitest.workbook.TextFile;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each program under resources/model starts with the outcomes that the JLS and the Javadoc allow it. Besides the
 * verdicts, "proved" is a pass of all schedules and "doubted" one that names what it did not follow. With MENDED set, a
 * program passes. -Dcases=FOLDER runs one kind.
 */
class ModelCasesTest extends Exploring {
    @TestFactory
    Stream<DynamicTest> eachGetsAnOutcomeThatJavaAllows() {
        return Folders.list(Path.of("src/test/resources/model"), System.getProperty("cases", ".*")).stream()
                .flatMap(kind -> Folders.list(kind, ".*\\.java").stream())
                .map(file -> dynamicTest(Folders.nameOf(file), () -> check(file)));
    }

    private static void check(Path file) throws Exception {
        String source = TextFile.read(file);
        String[] allowed =
                source.replaceFirst("(?s).*?// Expect: ([^\\n]*).*", "$1").split(" ");
        CheckResult result = explore(source);
        assertThat(outcomesOf(result))
                .as("%s\n%s\n%s", file, result.message(), extentOf(result))
                .containsAnyOf(allowed);
        if (source.contains("MENDED = false")) {
            CheckResult twin = explore(source.replace("MENDED = false", "MENDED = true"));
            assertThat(twin.verdict())
                    .as("twin of %s\n%s", file, twin.message())
                    .hasToString("passed");
        }
    }

    private static List<String> outcomesOf(CheckResult result) {
        CheckResult.Explored explored = result.explored();
        if (!result.isPass()) {
            return List.of(result.verdict().toString());
        }
        return List.of(
                "passed", explored.exhaustive() ? "proved" : explored.unfollowed() == null ? "sampled" : "doubted");
    }

    private static String extentOf(CheckResult result) {
        CheckResult.Explored explored = result.explored();
        return explored == null ? "" : explored.extent() + "; not followed: " + explored.unfollowed();
    }
}
