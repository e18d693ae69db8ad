package core;

import static minitest.Expect.equal;
import static minitest.Expect.raises;
import static minitest.Expect.returns;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExpectTest {
    @Test
    void showsExpectedAndActual() {
        assertThatThrownBy(() -> equal("names", List.of("a "), null))
                .hasMessage("names: expected [\"a \"] but got null");
        assertThatThrownBy(() -> equal(new int[] {1}, new int[] {2})).hasMessage("expected [1] but got [2]");
        assertThat(equal(new int[][] {{1}}, new int[][] {{1}})).isTrue();
    }

    @Test
    void namesTheTypesOfValuesThatLookAlike() {
        assertThatThrownBy(() -> equal(1, 1L)).hasMessage("expected 1 (Integer) but got 1 (Long)");
    }

    @Test
    void showsDurationsAsPeopleWriteThem() {
        assertThatThrownBy(() -> equal(Duration.ofHours(4), Duration.ofMillis(250)))
                .hasMessage("expected 4 h but got 250 ms");
        assertThatThrownBy(() -> equal(Duration.ofSeconds(1), Duration.ofSeconds(1, 1)))
                .hasMessage("expected 1 s (PT1S) but got 1 s (PT1.000000001S)");
    }

    @Test
    void showsThePartOfALongValueThatDiffers() {
        String same = "x".repeat(5_000);
        assertThatThrownBy(() -> equal(same + "a" + same, same + "b" + same))
                .message()
                .contains("xax", "xbx")
                .hasSizeLessThan(1_000);
    }

    @Test
    void saysAtWhichIndexLongListsDiffer() {
        List<Integer> hundred = IntStream.range(0, 100).boxed().toList();
        assertThat(message(hundred, hundred.stream().map(n -> n == 37 ? -1 : n).toList()))
                .endsWith("They first differ at index 37: expected 37 but got -1.");
        assertThat(message(List.of(1), List.of(1L))).endsWith("expected 1 (Integer) but got 1 (Long).");
    }

    @Test
    void saysWhatIsMissingOrExtraOrOutOfOrder() {
        assertThat(message(List.of(1, 2, 2), List.of(1, 2)))
                .isEqualTo("expected [1, 2, 2] but got [1, 2]\nMissing: 2.");
        assertThat(message(new byte[50], new byte[57])).endsWith("\nExtra: 0, 0, 0, 0, 0 and 2 more.");
        assertThat(message(List.of(1, 2), List.of(2, 1))).endsWith("\nThe items are right, but their order is wrong.");
        assertThat(message(Set.of(10, 9), Set.of(9, 3)))
                .isEqualTo("expected [9, 10] but got [3, 9]\nMissing: 10.\nExtra: 3.");
        assertThat(message(Map.of("a", 1, "b", 2), Map.of("b", 3, "c", 4))).isEqualTo("""
                expected {"a" = 1, "b" = 2} but got {"b" = 3, "c" = 4}
                Missing keys: "a".
                Extra keys: "c".
                For "b": expected 2 but got 3.""");
    }

    @Test
    void comparesTextsByWordsOrLines() {
        String start = "the quick brown fox jumps over the lazy ";
        assertThat(message(start + "dog", start + "dot")).isEqualTo("""
                expected "the quick brown fox jumps over the lazy dog"
                but got  "the quick brown fox jumps over the lazy dot"
                The words that differ: expected "dog" but got "dot".""");
        assertThat(message(start + "dog", start + "old dog")).endsWith("\nExtra: \"old\".");
        assertThat(message(start + "dog", start + " dog")).endsWith("only in their spaces.");
        assertThat(message(start + "\na\nb", start + "\na")).endsWith("in line 3: \"b\" is missing.");
    }

    @Test
    void keepsTheValuesTogetherBelowALongLabel() {
        String label = "so ".repeat(20) + "many";
        assertThatThrownBy(() -> equal(label, 1, 2)).hasMessage(label + ":\nexpected 1 but got 2");
    }

    @Test
    void showsWhatCannotBeSeen() {
        assertThatThrownBy(() -> equal("given a\u007f", "a\u00a0\\", '\t'))
                .hasMessage("given a\\u007f: expected \"a\\u00a0\\\\\" but got '\\t'");
    }

    @Test
    void showsOptionalsAndRecordsByTheirContents() {
        record Lodger(String name, Duration stay) {}
        assertThat(message(Optional.of("a"), Optional.empty())).isEqualTo("expected \"a\" but got empty");
        assertThat(message(new Lodger("Ada Lovelace", Duration.ofHours(1)), new Lodger("Ada Lovelace", Duration.ZERO)))
                .startsWith("expected Lodger(name = \"Ada Lovelace\", stay = 1 h)\n")
                .endsWith("\nFor stay: expected 1 h but got 0 ms.");
    }

    private static String message(Object expected, Object actual) {
        return String.valueOf(catchThrowable(() -> equal(expected, actual)).getMessage());
    }

    @Test
    void givesNoIndexWhereThereIsNone() {
        List<Integer> hundred = IntStream.range(0, 100).boxed().toList();
        assertThatThrownBy(() -> equal(new TreeSet<>(hundred), Set.of())).hasMessageNotContaining("index");
        assertThatThrownBy(() -> equal(hundred, hundred.toArray())).hasMessageNotContaining("index");
    }

    @Test
    void saysWhatWasCalledWhenItThrows() {
        assertThat(returns("parse(7)", 7, () -> Integer.parseInt("7"))).isTrue();
        assertThatThrownBy(() -> returns("parse(8)", 7, () -> 8)).hasMessage("parse(8): expected 7 but got 8");
        assertThatThrownBy(() -> returns("parse(x)", 7, () -> Integer.parseInt("x")))
                .hasMessageStartingWith("parse(x):\nThe call threw NumberFormatException: ")
                .hasCauseInstanceOf(NumberFormatException.class);
    }

    @Test
    void expectsAnException() {
        assertThat(raises(IllegalArgumentException.class, () -> IO.println(Integer.parseInt("x"))))
                .isTrue();
        assertThatThrownBy(() -> raises(ArithmeticException.class, () -> {}))
                .hasMessage("expected ArithmeticException but nothing was thrown");
        assertThatThrownBy(() -> raises("share(0)", ArithmeticException.class, () -> {}))
                .hasMessage("share(0): expected ArithmeticException but nothing was thrown");
        assertThatThrownBy(() -> raises(ArithmeticException.class, () -> IO.println(Integer.parseInt("x"))))
                .hasMessageContaining("but got java.lang.NumberFormatException");
    }
}
