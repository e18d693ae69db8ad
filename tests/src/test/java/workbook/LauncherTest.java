package workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static workbook.Checkout.ROOT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import workbook.Shell.Result;

/** The launcher's decisions, on a pretend machine that has only what each test gives it. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path machine;

    @BeforeEach
    void installTheBasics() throws IOException {
        for (String tool : List.of("bash", "dirname", "readlink", "mkdir", "mktemp", "mv", "rm", "echo")) {
            Path real = Stream.of(System.getenv("PATH").split(":"))
                    .map(folder -> Path.of(folder, tool))
                    .filter(Files::isExecutable)
                    .findFirst()
                    .orElseThrow();
            program("bin/" + tool, "exec " + real + " \"$@\"");
        }
        jdk("home", 17);
    }

    private void program(String path, String script) throws IOException {
        Path file = machine.resolve(path);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private void jdk(String name, int version) throws IOException {
        program("jdks/" + name + "/bin/javac", "");
        program("jdks/" + name + "/bin/java", "echo \"echo run by " + name + "\"; exit 255");
        Files.writeString(machine.resolve("jdks/" + name + "/release"), "JAVA_VERSION=\"" + version + ".0.1\"");
    }

    private Result launch(String... arguments) throws IOException, InterruptedException {
        Shell shell = new Shell(
                machine,
                Map.of(
                        "PATH", ROOT + ":" + machine.resolve("bin"),
                        "JAVA_HOME", machine.resolve("jdks/home").toString(),
                        "WORKBOOK_JDK_FOLDERS", machine.resolve("jdks").toString(),
                        "XDG_CACHE_HOME", machine.resolve("cache").toString()));
        return shell.run(
                "",
                Stream.concat(Stream.of(ROOT.resolve("jbang").toString()), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    @Test
    void saysWhatToInstall() throws Exception {
        assertThat(launch())
                .matches(result -> result.status() == 2 && result.err().contains("JDK 25"));
        jdk("new", 25);
        assertThat(launch())
                .matches(result -> result.status() == 2 && result.err().contains("Install JBang"));
    }

    @Test
    void handsOverToAnInstalledJBangOnTheNewerJdk() throws Exception {
        jdk("new one", 25);
        program("bin/jbang", "echo \"${JAVA_HOME##*/}|$1|$2\"; exit 7");
        assertThat(launch("a b", "$c")).isEqualTo(new Result(7, "new one|a b|$c\n", ""));
    }

    @Test
    void prefersJdk25ToALaterOneWhereverThatIs() throws Exception {
        jdk("a later one", 26);
        jdk("home", 27);
        jdk("wanted", 25);
        Files.createSymbolicLink(machine.resolve("bin/javac"), machine.resolve("jdks/a later one/bin/javac"));
        program("bin/jbang", "echo \"${JAVA_HOME##*/}\"; java");
        assertThat(launch().out()).isEqualTo("wanted\necho run by wanted\n");

        Files.delete(machine.resolve("bin/jbang"));
        program("bin/mvn", "for last; do :; done; mkdir \"${last#*=}\"");
        assertThat(launch().out()).isEqualTo("run by wanted\n");
    }

    @Test
    void fallsBackToALaterJdkAndKeepsToJavaHomeAmongEquals() throws Exception {
        program("bin/jbang", "echo \"${JAVA_HOME##*/}\"");
        jdk("a later one", 26);
        assertThat(launch().out()).isEqualTo("a later one\n");
        jdk("home", 27);
        assertThat(launch().out()).isEqualTo("home\n");
        jdk("another", 25);
        jdk("home", 25);
        assertThat(launch().out()).isEqualTo("home\n");
    }

    @Test
    void fetchesJBangOnceAndAgainAfterAFailure() throws Exception {
        jdk("new", 25);
        program("bin/mvn", "echo no route; exit 1");
        assertThat(launch())
                .matches(result -> result.status() == 2 && result.err().contains("no route"));
        program("bin/mvn", "for last; do :; done; mkdir \"${last#*=}\"");
        assertThat(launch().out()).isEqualTo("run by new\n");
        Files.delete(machine.resolve("bin/mvn"));
        assertThat(launch()).isEqualTo(new Result(0, "run by new\n", ""));
    }
}
