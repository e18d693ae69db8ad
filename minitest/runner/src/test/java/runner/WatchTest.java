package runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import minitest.grade.ClassPath;
import minitest.progress.AtomicFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class WatchTest {
    @TempDir
    Path root;

    private SmallWorkbook workbook;

    @BeforeEach
    void makeWorkbook() throws IOException {
        workbook = SmallWorkbook.in(root);
    }

    private PseudoTerminal minitest(Map<String, String> environment, String arguments) throws IOException {
        Map<String, String> all = new HashMap<>(environment);
        all.putAll(Map.of("JAVA", ClassPath.javaCommand(), "CLASSPATH", System.getProperty("java.class.path")));
        return new PseudoTerminal(
                root,
                all,
                "set -m; \"$JAVA\" -XX:TieredStopAtLevel=1 --enable-native-access=ALL-UNNAMED minitest.cli.Main "
                        + arguments);
    }

    @Test
    void aWholeSitting() throws Exception {
        Path file = workbook.exercise("doubler").file();
        try (PseudoTerminal terminal = minitest(Map.of(), "")) {
            terminal.awaitWindow(
                    "The Doubler", "Doubler.java", "Welcome", "Multiply.", "0 of 2 done", "Press v", "q:quit");
            terminal.type("v");
            terminal.awaitWindow("expected 2 but got 0");
            terminal.type("h");
            terminal.awaitWindow("A nudge.");
            terminal.type("t");
            terminal.awaitWindow("Multiply.");
            terminal.type("hs");
            terminal.awaitWindow("A nudge.", "Show a solution?");
            terminal.type("nr");
            terminal.awaitWindow("no failing schedule");
            assertThat(terminal.shown()).doesNotContain("2 * n", "A shove.");

            Path running = root.resolve("running");
            workbook.write("doubler", "new java.io.File(\"running\").mkdir(); while (true) {}");
            while (!Files.exists(running)) {
                Thread.sleep(10);
            }
            for (String junk : List.of(".Doubler.java.swp", "Doubler copy.java", "Doubler.java~", ".#Doubler.java")) {
                Files.writeString(file.resolveSibling(junk), "not Java");
            }
            AtomicFile.write(
                    file,
                    SmallWorkbook.answer("Doubler", "IO.println(\"clue \" + n); return n + n;")
                            .getBytes(UTF_8));
            terminal.awaitWindow("Solved.", "1 of 2 done");
            terminal.type("p");
            terminal.awaitWindow("clue 1", "clue 0");

            Path checks = workbook.exercise("doubler").checks();
            Files.writeString(checks, Files.readString(checks).replace("equal(0,", "equal(7,"));
            terminal.type("v");
            terminal.awaitWindow("passed until the checks changed", "expected 7 but got 0", "0 of 2 done");

            terminal.type("xy");
            terminal.awaitWindow("kept in .minitest/kept/Doubler-1.java", "expected 2 but got 0");
            terminal.type("l\u001b[B\r");
            terminal.awaitWindow("Tripler.java", "Multiply.");
            workbook.write("tripler", "return 4;");
            terminal.awaitWindow("expected 3 but got 4");
            terminal.resize(50, 12);
            terminal.awaitWindow("The Tripler", "expected 3 but got 4", "more (space)", "q:quit");
            terminal.type("n");
            terminal.awaitWindow("The Doubler");

            List<ProcessHandle> jvms = terminal.jvms();
            terminal.type("\u0003");
            terminal.await("the end");
            assertThat(terminal.shown()).contains("\u001b[?1049l", "status 0", "restored");
            assertThat(jvms).hasSize(2).noneMatch(ProcessHandle::isAlive);
        }
    }

    @Test
    void aKeyShowsAllTheStepsAndHidesThemAgain() throws Exception {
        workbook.loseAnUpdate();
        try (PseudoTerminal terminal = minitest(Map.of(), "")) {
            terminal.awaitWindow("The Doubler");
            terminal.resize(80, 60);
            assertThat(terminal.awaitWindow("press a to see them all", "a:steps"))
                    .doesNotContain("sends");
            terminal.type("a");
            assertThat(terminal.awaitWindow("sends", "Press a again")).doesNotContain("left out");
            terminal.type("a");
            terminal.awaitWindow("press a to see them all");
            terminal.type("na");
            terminal.awaitWindow("The Tripler", "no steps to show");
        }
    }

    @Test
    void soDoesItOnAPlainConsole() throws Exception {
        workbook.loseAnUpdate();
        try (PseudoTerminal terminal = minitest(Map.of("NO_COLOR", "1"), "")) {
            terminal.await("press a to see them all");
            assertThat(terminal.shown()).doesNotContain("sends");
            terminal.type("a");
            terminal.await("sends");
        }
    }

    @Test
    @Tag("slow")
    void ctrlZGivesTheTerminalBackUntilFg() throws Exception {
        try (PseudoTerminal terminal = minitest(
                Map.of(), "watch tripler; [ \"$before\" = \"$(stty -g)\" ] && echo back in the shell; read line; fg")) {
            terminal.awaitWindow("The Tripler", "Press v");
            terminal.type("\u001a");
            assertThat(terminal.awaitWindow("back in the shell")).doesNotContain("q:quit");
            terminal.type("\r");
            terminal.awaitWindow("The Tripler", "q:quit");
            terminal.type("v");
            terminal.awaitWindow("expected 3 but got 0");
            terminal.type("q");
            terminal.await("the end");
            assertThat(terminal.shown()).contains("status 0", "restored");
        }
    }

    @Test
    @Tag("slow")
    void aPlainConsoleGetsPlainTextAndAKillRestoresIt() throws Exception {
        Files.writeString(workbook.exercise("doubler").checks(), """
                import static minitest.Minitest.*;
                import static minitest.explore.Explore.*;
                void main() { test("it doubles", explored(() -> Doubler.of(1) == 2)); suite(); }
                """);
        try (PseudoTerminal terminal = minitest(Map.of("NO_COLOR", "1", "LANG", "C"), "")) {
            terminal.await("--replay");
            workbook.write("doubler", "IO.println(\"a clue\"); return 2 * n;");
            terminal.await("Solved.");
            terminal.type("r");
            terminal.await("a clue");
            List<ProcessHandle> jvms = terminal.jvms();
            jvms.getFirst().destroy();
            terminal.await("the end");
            jvms.forEach(jvm -> jvm.onExit().join());
            assertThat(terminal.shown()).contains("restored").matches("[ -~\r\n]*");
            assertThat(terminal.shown().lines()).allMatch(line -> line.length() <= 80);
        }
    }

    @Test
    void theSolutionCommandAsksFirst() throws IOException {
        try (PseudoTerminal terminal = minitest(Map.of(), "solution doubler")) {
            terminal.await("Show a solution?");
            terminal.type("n\r");
            terminal.await("the end");
            assertThat(terminal.shown()).doesNotContain("2 * n");
        }
    }
}
