package browser.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import minitest.workbook.UsageException;
import org.junit.jupiter.api.Test;

class JdkCompatibilityTest {
    @Test
    void aNativeForAMethodThatTheJdkLacksIsNamed() {
        String natives = """
                replace("java/lang/Thread", {
                  start0(object) {},
                  "sleep(J)V": nothing,
                  gone: nothing,
                  "sleep(B)V": nothing,
                });
                """;

        assertThatThrownBy(() -> JdkCompatibility.require(List.of(natives.getBytes(UTF_8))))
                .isInstanceOf(UsageException.class)
                .hasMessageEndingWith("lacks: java/lang/Thread.gone, java/lang/Thread.sleep(B)V.");
    }
}
