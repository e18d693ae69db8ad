package browser;

import static org.assertj.core.api.Assertions.assertThat;

import browser.javac.Folding;
import browser.javac.Literals;
import browser.javac.Quoted;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What stands in for the JDK under javac, held to the JDK. */
class ConstantsTest {
    @Test
    void literalsAreReadAsTheJdkReadsThem() {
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

    @Test
    void numbersAreFoldedAndWrittenAlike() {
        Random random = new Random(1);
        List<Double> values =
                new ArrayList<>(List.of(0.0, -0.0, 2e23, 1e7, 1e-3, Double.MIN_VALUE, Double.NaN, 1 / 0.0));
        for (int i = 0; i < 150; i++) {
            values.add(Double.longBitsToDouble(random.nextLong()));
            values.add(Math.scalb(1.0, random.nextInt(-140, 120)));
            values.add(random.nextInt(-100_000, 100_000) / 100.0);
        }
        for (Double value : values) {
            Double other = values.get(random.nextInt(values.size()));
            assertThat(Folding.textOf(value)).isEqualTo(value.toString());
            assertThat(Folding.textOf(value.floatValue())).isEqualTo(Float.toString(value.floatValue()));
            assertThat((Double) Folding.remainder(value, other)).isEqualTo((Double) (value % other));
        }
    }

    @Test
    void textIsUnindentedAndUnescapedAlike() {
        List<String> pieces = List.of(
                " ", "  ", "\t", "\u2003", "\n", "\n", "a", "1", "8", "\\0", "\\47", "\\3", "\\s", "\\\\", "\\\n");
        Random random = new Random(1);
        for (int i = 0; i < 3_000; i++) {
            String text =
                    random.ints(i % 14, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            assertThat(Quoted.stripIndent(text)).as(text).isEqualTo(text.stripIndent());
            assertThat(Quoted.translateEscapes(text)).as(text).isEqualTo(text.translateEscapes());
        }
    }
}
