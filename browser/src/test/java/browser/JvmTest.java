package browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import minitest.grade.ClassPath;
import minitest.grade.Compiler;
import minitest.grade.Script;
import minitest.grade.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The compiler and the JVM, held to HotSpot. */
class JvmTest {
    private static final Compiler COMPILER = new Compiler(ClassPath.forLearners());

    @ParameterizedTest
    @ValueSource(strings = {"Constants", "Numbers", "Language", "Overriding", "Failures", "Threads", "Library"})
    void aProgramPrintsWhatItDoesOnHotSpot(String name, @TempDir Path classes) throws Exception {
        Path file = InBrowser.WORKBOOK.root().resolve("browser/src/test/resources/jvm/" + name + ".java");
        JsonObject result = InBrowser.tab().run(Script.read(file));
        for (var type : COMPILER.compile(Script.read(file).sources()).classes().entrySet()) {
            Path classFile = classes.resolve(type.getKey().replace('.', '/') + ".class");
            Files.createDirectories(classFile.getParent());
            Files.write(classFile, type.getValue());
        }
        Process hotSpot = new ProcessBuilder(
                        ClassPath.javaCommand(),
                        "-Xmx256m",
                        // Whether a deep regex fits the usual stack depends on how soon it is compiled.
                        "-Xss8m",
                        "-XX:TieredStopAtLevel=1",
                        "-Dstdout.encoding=UTF-8",
                        "-cp",
                        classes + File.pathSeparator + ClassPath.forLearners(),
                        name)
                .redirectErrorStream(true)
                .start();
        String expected = new String(hotSpot.getInputStream().readAllBytes(), UTF_8);

        assertThat(hotSpot.waitFor()).as(expected).isZero();
        assertThat(result.get("error")).isNull();
        assertThat(result.get("text").getAsString().lines())
                .containsExactlyElementsOf(expected.lines().toList());
    }

    @Test
    void aThreadsOwnMethodsDoNotOverrideTheExplorers() throws Exception {
        Path file = InBrowser.WORKBOOK.root().resolve("browser/src/test/resources/jvm/WorkOverride.java");
        JsonObject result = InBrowser.tab().explore(Script.read(file), 10);

        assertThat(result.get("error")).isNull();
        assertThat(result.getAsJsonObject("json").get("verdict").getAsString()).isEqualTo("passed");
    }

    @Test
    void whatABrowserLacksIsNamedAndCannotBeCaught() throws Exception {
        assertThat(errorOf("try { new ServerSocket(); InetAddress.getLoopbackAddress(); } catch (Throwable t) {}"))
                .startsWith("NotSupportedError")
                .contains("real sockets");
        assertThat(errorOf("try { new ObjectOutputStream(System.out).writeObject(1); } catch (Throwable t) {}"))
                .startsWith("NotSupportedError")
                .contains("serialization");
        assertThat(errorOf("new java.awt.Point();"))
                .startsWith("NotSupportedError")
                .contains("java.awt");
    }

    private static String errorOf(String statements) throws Exception {
        Script script = new Script(List.of(new SourceText("Lacking.java", "void main() {" + statements + "}")));
        return String.valueOf(InBrowser.tab().run(script).get("error")).replace("\"", "");
    }
}
