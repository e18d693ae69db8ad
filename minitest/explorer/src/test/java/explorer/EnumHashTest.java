package explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import minitest.rewrite.RewritingLoader;
import org.junit.jupiter.api.Test;
import rewritten.Suits;

/** Each test starts a JVM that denies Unsafe. */
class EnumHashTest {
    public static void main(String[] args) throws ReflectiveOperationException {
        ((Runnable) RewritingLoader.reload(Suits.class).getConstructor().newInstance()).run();
    }

    @Test
    void aHashThatCannotBeFixedIsADoubt() throws Exception {
        List<String> lines = linesWith();
        assertThat(lines.get(0)).contains("the hashes of enum constants", "Suits.java");
        assertThat(lines.get(1)).isEqualTo("proved");
    }

    @Test
    void anOpenPackageNeedsNoUnsafe() throws Exception {
        assertThat(linesWith("--add-opens=java.base/java.lang=ALL-UNNAMED"))
                .containsExactly("proved", "proved", "true");
    }

    private static List<String> linesWith(String... options) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--sun-misc-unsafe-memory-access=deny"));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), EnumHashTest.class.getName()));
        Process jvm = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (var output = jvm.inputReader()) {
            return output.lines().toList();
        }
    }
}
