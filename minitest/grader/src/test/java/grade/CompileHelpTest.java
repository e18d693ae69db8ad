package grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import minitest.grade.ClassPath;
import minitest.grade.CompileErrors;
import minitest.grade.Compiler;
import minitest.grade.SourceText;
import org.junit.jupiter.api.Test;

class CompileHelpTest {
    private static final String NO_HELP = "Start with the first";

    private final Compiler compiler = new Compiler(ClassPath.forLearners());

    @Test
    void aCaseWithTheWrongLambdaIsShownItsForm() {
        assertThat(inMethod("loop(stop -> select(onReceive(c, stop)));"))
                .contains("T.java:5", "_ -> action.run()")
                .doesNotContain("infer", "not applicable");
        assertThat(inMethod("select(onSend(c, 1, v -> {}));")).contains("onSend(channel, value, () -> ...)");
        assertThat(inMethod("select(onClosed(c, /* ( */ v -> {}));")).contains("onClosed(channel, () -> ...)");
        assertThat(inMethod("Csp.select(Csp.onTimeout(5, () -> {}));")).contains("onTimeout(Duration.ofSeconds(5),");
        assertThat(inMethod("select(onReceive(c).then(() -> 1));")).contains("then(value -> ...)");
        assertThat(inMethod("select(onReceive(c));")).contains("needs an action");
        assertThat(inMethod("int n = select(onReceive(c, v -> {}));")).contains("only if every case has a then");
    }

    @Test
    void anActionIsToldWhatALambdaCannotDo() {
        assertThat(inMethod("int best = 0; select(onReceive(c, v -> { best = v; }));"))
                .contains("assign what select returns");
        assertThat(inMethod("while (true) select(onClosed(c, () -> { break; }));"))
                .contains("break and continue cannot leave");
        assertThat(inMethod("loop(end -> { end(); });")).contains("Write end.run()");
    }

    @Test
    void theJdksSemaphoreIsToldFromOurs() {
        for (String use : List.of(
                "new Semaphore(1, true);",
                "Semaphore s = new Semaphore(1); s.acquireUninterruptibly();",
                "var s = new Semaphore(1); s.tryAcquire(1, TimeUnit.SECONDS);")) {
            assertThat(inMethod(use)).contains("hides the JDK's");
        }
        assertThat(inMethod("try { new Semaphore(1).acquire(); } catch (InterruptedException e) {}"))
                .contains("never throw InterruptedException");
        assertThat(explained("import csp.*; import java.util.concurrent.*; class T { Semaphore s; }"))
                .contains("Choose one");
    }

    @Test
    void otherCallsAreShownTheirForms() {
        assertThat(inMethod("sleep(100);")).contains("takes a Duration");
        assertThat(inMethod("go(c.send(1));")).contains("go(() -> ...)");
        assertThat(inMethod("new Chan<Integer>();")).contains("Chan.unbuffered()");
        assertThat(inMethod("ReceiveChan<Integer> in = c; in.close();")).contains("receiving end");
    }

    @Test
    void otherMistakesGetNoSuchHelp() {
        assertThat(inMethod("select(onReceive(c, v -> { String text = v; }));")).contains(NO_HELP);
        assertThat(inMethod("go(() -> { int a = 1, b = \"\"; Math.abs(\"\"); });"))
                .contains(NO_HELP);
        assertThat(inMethod("new java.util.concurrent.Semaphore(\"\");")).contains(NO_HELP);
        assertThat(inMethod("sleep(\"\"); } void sleep(int minutes) {")).contains(NO_HELP);
    }

    @Test
    void twoFieldsInOneDeclarationAreNamedAsTheCause() {
        for (String fields : List.of("int a, b;", "static Map<String, int[]> a, b = null;")) {
            assertThat(explained("\n" + fields + "\nvoid main() {}"))
                    .contains("T.java:2", "a declaration for each field");
        }
    }

    private String inMethod(String body) {
        return explained("""
                import static csp.Csp.*;
                import module java.base;
                import csp.*;
                class T { void f(Chan<Integer> c) {
                %s
                } }""".formatted(body));
    }

    private String explained(String text) {
        SourceText source = new SourceText("T.java", text);
        return CompileErrors.explain(source, compiler.compile(List.of(source)).errors())
                .message();
    }
}
