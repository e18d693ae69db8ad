package minitest.explore;

import java.util.ArrayList;
import java.util.List;
import minitest.Shown;

/** Hands one generated case its values, and remembers them for the message. */
public final class Given {
    private static final int LONGEST_SHOWN = 600;

    final Dice dice;
    private final List<String> shown = new ArrayList<>();

    Given(Dice dice) {
        this.dice = dice;
    }

    /** A value, which a failure will show under this name. Ask before starting any process. */
    public <T> T any(String name, Input<T> input) {
        T value = dice.roll(input);
        // Shown now, because the answer may change it.
        shown.add(name + " = " + Shown.excerpt(Shown.value(value), 0, LONGEST_SHOWN));
        return value;
    }

    /** For example "eggs = [1, 1] and size = 2". */
    String description() {
        if (shown.size() < 2) {
            return String.join("", shown);
        }
        return String.join(", ", shown.subList(0, shown.size() - 1)) + " and " + shown.getLast();
    }
}
