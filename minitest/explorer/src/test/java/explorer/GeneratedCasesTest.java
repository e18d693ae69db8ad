package explorer;

import static minitest.Expect.equal;
import static minitest.explore.Cases.generated;
import static minitest.explore.Inputs.booleans;
import static minitest.explore.Inputs.bytes;
import static minitest.explore.Inputs.ints;
import static minitest.explore.Inputs.lists;
import static minitest.explore.Inputs.longs;
import static minitest.explore.Inputs.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import minitest.explore.Input;
import org.junit.jupiter.api.Test;

class GeneratedCasesTest {
    private record Job(int hours, boolean urgent) {}

    private static <T> List<T> drawn(Input<T> input) throws Exception {
        List<T> values = new ArrayList<>();
        generated(given -> values.add(given.any("x", input))).passes();
        return values;
    }

    private static <T> void shrinksTo(String smallest, Input<T> input, Predicate<T> fails) {
        assertThatThrownBy(generated(given -> !fails.test(given.any("x", input)))::passes)
                .hasMessageStartingWith("With x = " + smallest + ":\n");
    }

    @Test
    void everyRunTriesTheSameInputsStartingFromThePlainest() throws Exception {
        Input<List<Integer>> input = lists(ints(3, 1_000), 1, 9);
        assertThat(drawn(input)).hasSize(200).startsWith(List.of(3)).isEqualTo(drawn(input));
    }

    @Test
    void boundsAreReachedAndNeverPassed() throws Exception {
        assertThat(drawn(ints(-1_000_000, 999)))
                .contains(-1_000_000, 0, 999)
                .allMatch(n -> n >= -1_000_000 && n <= 999);
        assertThat(drawn(longs(Long.MIN_VALUE, Long.MAX_VALUE))).contains(Long.MIN_VALUE, 0L, Long.MAX_VALUE);
        assertThat(drawn(longs(Long.MAX_VALUE, Long.MAX_VALUE))).containsOnly(Long.MAX_VALUE);
        assertThat(drawn(bytes(2, 30).map(bytes -> bytes.length)))
                .contains(2, 30)
                .allMatch(n -> n >= 2 && n <= 30);
    }

    @Test
    void whatChanceWouldMissIsFoundAndShrunk() {
        shrinksTo(
                "[7, 7]",
                lists(ints(7, 1_000_000), 0, 40),
                list -> Set.copyOf(list).size() < list.size());
        shrinksTo(
                "[\"aaa\", \"aaa\"]",
                lists(texts("abcdefgh", 3, 9), 0, 9),
                list -> Set.copyOf(list).size() < list.size());
        shrinksTo("-2147483648", ints(Integer.MIN_VALUE, Integer.MAX_VALUE), n -> Math.abs(n) < 0);
        shrinksTo("-1234", longs(Long.MIN_VALUE, Long.MAX_VALUE), n -> n <= -1234);
        shrinksTo("\"\"", texts("ab", 0, 1_000), String::isEmpty);
        shrinksTo("[0, 500]", lists(ints(0, 1_000), 2, 300), list -> list.getLast() >= 500);
    }

    @Test
    void nestedAndHomeMadeInputsShrinkToo() {
        shrinksTo(
                "[[0, 0, 0]]",
                lists(lists(ints(0, 9), 0, 6), 0, 6),
                rows -> rows.stream().anyMatch(row -> row.size() > 2));
        Input<Job> job = dice -> new Job(dice.roll(ints(1, 99)), dice.roll(booleans()));
        shrinksTo(
                "[Job(hours = 41, urgent = true)]",
                lists(job, 0, 20),
                jobs -> jobs.stream().anyMatch(one -> one.urgent() && one.hours() > 40));
    }

    @Test
    void theMessageNamesEachInputAsItWasBeforeTheAnswerChangedIt() {
        assertThatThrownBy(generated(given -> {
                    byte[] data = given.any("data", bytes(1, 9));
                    data[0] = given.any("fill", ints(0, 9)).byteValue();
                    return equal("the first byte", (byte) 0, data[0]);
                })::passes)
                .hasMessage("With data = [0] and fill = 1:\nthe first byte: expected 0 but got 1");
    }

    @Test
    void shrinkingKeepsTheKindOfFailure() {
        assertThatThrownBy(generated(given -> {
                    int n = given.any("n", ints(0, 1_000_000));
                    return n == 0 || (n > 2 && Math.toIntExact(n * (1L << 40)) == 0);
                })::passes)
                .hasMessageStartingWith("With n = 3:\n")
                .hasMessageContaining("ArithmeticException");
    }

    @Test
    void emptyRangesAreRefused() {
        assertThatThrownBy(() -> ints(2, 1)).hasMessage("there is nothing from 2 up to 1");
        assertThatThrownBy(() -> texts("", 0, 1)).hasMessage("there is nothing to choose from");
        assertThatThrownBy(() -> generated(0, _ -> true)).hasMessageContaining("at least one input");
    }
}
