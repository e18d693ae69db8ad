package minitest.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is done on a JDK after 25, tried on the JDK at hand. */
class LaterJdkTest {
    private static final Compiler USUAL = new Compiler(ClassPath.forLearners(), 25);
    private static final Compiler LATER = new Compiler(ClassPath.forLearners(), 27);

    @Test
    void onlyALaterJdkIsToldTheRelease() {
        assertThat(USUAL.options()).doesNotContain("--release");
        assertThat(LATER.options()).containsSequence("--release", "25");
    }

    @Test
    void scriptsStillSeeTheLibraryAndTheOtherModules() {
        Compiler.Result result = LATER.compile(script("""
                IO.println(List.of(csp.Csp.class, minitest.Minitest.class, java.net.http.HttpClient.class,
                        com.sun.net.httpserver.HttpServer.class, java.awt.Point.class, javax.swing.Timer.class,
                        com.sun.management.ThreadMXBean.class, java.util.logging.Logger.class, sun.misc.Unsafe.class));
                """));
        assertThat(result.errors()).isEmpty();
        assertThat(result.classes()).containsOnlyKeys("Script");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"int n = \"\";", "Lisst<String> names;", "List.of().pop();", "Thread.sleep(1);", "int n = 1"})
    void errorsReadTheSame(String statement) {
        assertThat(errorsOf(LATER, statement)).isNotEmpty().isEqualTo(errorsOf(USUAL, statement));
    }

    @Test
    void theWarningSaysWhatMayNotWorkAndWhatToInstall() {
        assertThat(JdkSupport.warningOn(25)).isEmpty();
        assertThat(JdkSupport.warningOn(27)).contains("this is JDK 27", "no editor", "Install JDK 25");
    }

    private static List<String> errorsOf(Compiler compiler, String statement) {
        return compiler.compile(script(statement)).errors().stream()
                .map(error -> error.getPosition() + ": " + error.getMessage(Locale.ROOT))
                .toList();
    }

    private static List<SourceText> script(String statements) {
        return List.of(new SourceText("Script.java", "void main() {" + statements + "}"));
    }
}
