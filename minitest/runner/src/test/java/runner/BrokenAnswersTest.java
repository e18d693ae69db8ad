package runner;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import minitest.grade.Grade;
import minitest.grade.Grader;
import minitest.report.Style;
import minitest.report.TextReport;
import minitest.workbook.Exercise;
import minitest.worker.Options;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class BrokenAnswersTest {
    private final Grader grader = Grader.forShortJobs();
    private SmallWorkbook workbook;

    @BeforeEach
    void makeWorkbook(@TempDir Path root) throws IOException {
        workbook = SmallWorkbook.in(root);
    }

    @AfterEach
    void noJvmIsLeft() {
        grader.close();
        assertThat(ProcessHandle.current().descendants()).isEmpty();
    }

    /** Afterwards, the same grader must still pass a right answer to another exercise. */
    private DynamicTest file(String name, String source, String verdict, String... words) {
        return dynamicTest(name, () -> {
            Exercise doubler = workbook.exercise("doubler");
            Files.writeString(doubler.file(), source);
            Grade grade = grader.gradeEvenIfDamaged(
                    doubler, doubler.file(), new Options(1, null, verdict.equals("timeout") ? 1 : 5, false));
            String report = new TextReport(Style.PLAIN).of(grade, "");
            assertThat(grade.verdict()).as(name + "\n" + report).hasToString(verdict);
            assertThat(report.replaceAll("\\s+", " "))
                    .contains(words)
                    .doesNotContain("minitest.", "java.base", "\u001b");
            Exercise tripler = workbook.exercise("tripler");
            assertThat(grader.grade(tripler, tripler.solution(), Options.USUAL).passed())
                    .isTrue();
        });
    }

    private DynamicTest body(String name, String body, String verdict, String... words) {
        return file(name, SmallWorkbook.answer("Doubler", body), verdict, words);
    }

    @TestFactory
    Stream<DynamicTest> eachGetsAVerdictAtTheLearnersLine() {
        String right = SmallWorkbook.answer("Doubler", "return 2 * n;");
        return Stream.of(
                body("a syntax error", "return 2 * n", "compile-error", "Doubler.java:3", "';' expected"),
                file("an empty file", "", "compile-error", "Doubler.java:1", "empty", "reset doubler"),
                file(
                        "a renamed method",
                        right.replace("of(", "off("),
                        "compile-error",
                        "static int of(int n)",
                        "Doubler.java:2",
                        "off(int n)"),
                file(
                        "a private method",
                        right.replace("static", "private static"),
                        "compile-error",
                        "static int of(int n)",
                        "Doubler.java:1"),
                file(
                        "a renamed class",
                        right.replace("Doubler", "Twice"),
                        "compile-error",
                        "class Doubler",
                        "Doubler.java:1",
                        "class Twice"),
                file(
                        "no class",
                        "static int of(int n) { return 2 * n; } void main() {}",
                        "compile-error",
                        "class Doubler"),
                file("a package", "package mine; " + right, "compile-error", "package line"),
                body(
                        "conflict markers",
                        "\n<<<<<<< HEAD\nreturn n;\n=======\nreturn 0;\n>>>>>>> theirs",
                        "compile-error",
                        "Doubler.java:4: git has left conflict markers"),
                body("markers in a comment", "/*\n=======\n*/ int a = 1;\nreturn a", "compile-error", "';' expected"),
                body(
                        "pasted spaces",
                        "\u00a0\u00a0return\u00a02 * n;",
                        "compile-error",
                        "Doubler.java:3: there is a non-breaking space",
                        "has 3 of them"),
                body(
                        "curly quotes",
                        "return \u201cno\u201d.length();",
                        "compile-error",
                        "Doubler.java:3: there is a curly quote"),
                body(
                        "too much for the compiler",
                        "return " + "(".repeat(50_000) + "n" + ")".repeat(50_000) + ";",
                        "compile-error",
                        "compiler gave up"),
                body("an exception", "return 2 / (n - 1);", "crashed", "ArithmeticException at Doubler.java:3"),
                body("an endless loop", "while (true) {}", "timeout", "still running at Doubler.java:3", "not run"),
                body(
                        "an endless sleep",
                        "while (true) java.util.concurrent.locks.LockSupport.parkNanos(Long.MAX_VALUE);",
                        "timeout",
                        "still waiting at Doubler.java:3"),
                body(
                        "endless printing",
                        "while (true) System.out.println(\"again\");",
                        "timeout",
                        "kept printing at Doubler.java:3",
                        "again"),
                body("runaway recursion", "return of(n) + 1;", "crashed", "Doubler.java:3", "base case"),
                file(
                        "runaway allocation",
                        right.replace("return 2 * n;", "while (true) all.add(new long[9999]);")
                                .replace("r {", "r { static java.util.List<Object> all = new java.util.ArrayList<>();"),
                        "crashed",
                        "out of memory at Doubler.java:3"),
                body("an exit", "System.exit(0); return 2 * n;", "crashed", "System.exit(0) at Doubler.java:3"),
                body(
                        "an exit that is caught",
                        "try { Runtime.getRuntime().halt(0); } catch (Throwable t) {} return 2 * n;",
                        "crashed",
                        "Doubler.java:3"),
                body(
                        "an exit by reflection",
                        "try { System.class.getMethod(\"exit\", int.class).invoke(null, 0); } catch (Exception e) {} return 2 * n;",
                        "crashed",
                        "ended"),
                body(
                        "a live deadlock",
                        "csp.Csp.run(() -> csp.Chan.unbuffered().receive()); return 2 * n;",
                        "deadlock",
                        "Doubler.java:3"),
                body(
                        "a thread left spinning",
                        "Thread.startVirtualThread(() -> { while (true) {} }); return 0;",
                        "failed",
                        "expected 2 but got 0"),
                body("escape codes", "throw new Error(\"\\u001b[2J\");", "crashed", "\\u001b[2J"),
                body("a read of standard input", "return IO.readln().length();", "crashed", "Doubler.java:3"));
    }

    @Test
    void aHelperInASecondFileIsNamedAsTheCause() throws Exception {
        Exercise doubler = workbook.exercise("doubler");
        Files.writeString(
                doubler.folder().resolve("Tools.java"),
                "final class Adder { static int add(int n) { return n + n; } }");
        for (String body : List.of("return Adder.add(n);", "Adder a = new Adder(); return a.add(n);")) {
            workbook.write("doubler", body);
            assertThat(grader.grade(doubler, Options.USUAL).checks().getFirst().message())
                    .startsWith("Doubler.java:3 uses Adder, which is in a second file, Tools.java.");
        }
        workbook.write("doubler", "return Addr.add(n);");
        assertThat(grader.grade(doubler, Options.USUAL).checks().getFirst().message())
                .contains("cannot find symbol");
    }

    @Test
    void anExceptionFailsItsCheckAlone() throws Exception {
        workbook.write("doubler", "return n == 1 ? 1 / 0 : 0;");
        assertThat(grader.grade(workbook.exercise("doubler"), Options.USUAL).checks())
                .map(check -> check.verdict().toString())
                .containsExactly("crashed", "passed");
    }

    @Test
    void filesPassHoweverTheyWereSaved() throws Exception {
        Exercise doubler = workbook.exercise("doubler");
        String text = "// café\n" + Files.readString(doubler.solution());
        for (byte[] bytes : List.of(
                ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
                text.replace('\n', '\r').getBytes(UTF_8),
                text.getBytes(UTF_16),
                text.getBytes(UTF_16LE),
                text.getBytes(Charset.forName("windows-1252")))) {
            Files.write(doubler.file(), bytes);
            Grade grade = grader.grade(doubler, Options.USUAL);
            assertThat(grade.passed()).isTrue();
            assertThat(grade.source().text()).isEqualTo(text);
        }
    }
}
