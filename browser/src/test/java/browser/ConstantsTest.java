package browser;

import static org.assertj.core.api.Assertions.assertThat;

import browser.javac.Literals;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LiteralsTest {
    @Test
    void theyAreReadAsTheJdkReadsThem() {
        List<String> literals = new ArrayList<>(List.of(
                "0.0",
                "1.",
                ".5f",
                "1e+2D",
                "4.9e-324",
                "2e-324",
                "1.7976931348623159e308",
                "1e99999999999",
                "0x.8p0f"));
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            literals.add(random.nextLong(Long.MAX_VALUE) + "." + i + "e" + random.nextInt(-350, 300));
            literals.add(random.nextInt(1_000_000) + "e" + random.nextInt(-52, 36));
            literals.add(Double.toHexString(Double.longBitsToDouble(random.nextLong(0x7ffL << 52))));
        }
        for (String literal : literals) {
            assertThat(Literals.doubleOf(literal)).as(literal).isEqualTo(Double.valueOf(literal));
            assertThat(Literals.floatOf(literal)).as(literal).isEqualTo(Float.valueOf(literal));
        }
    }
}
