package minitest;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The words for two values that should have been equal: both values, and then how they differ. */
final class Mismatch {
    private static final int LONGEST_SHOWN = 400;
    private static final int LONGEST_PART = 120;
    private static final int MOST_PARTS = 5;

    /** A report wraps a longer line, perhaps in the middle of a value. */
    private static final int WIDTH = 76;

    /** In values shorter than this, the eye finds the difference. */
    private static final int LONG = 40;

    private Mismatch() {}

    /** The label may be empty. Long values get a line each, so that one stands above the other. */
    static String between(String label, @Nullable Object expected, @Nullable Object actual) {
        boolean isLong =
                Shown.value(expected).length() >= LONG || Shown.value(actual).length() >= LONG;
        List<String> differences = differences(expected, actual, isLong);
        Sides sides = sides(expected, actual, differences.isEmpty() ? LONGEST_SHOWN : LONGEST_PART);
        String values = sides.toString();
        if (isLong || values.length() > WIDTH) {
            values = "expected " + sides.wanted() + "\nbut got  " + sides.got();
        }
        int labelWidth = label.length() - label.lastIndexOf('\n') + 1;
        boolean fitsBeside = !isLong && labelWidth + values.length() <= WIDTH;
        return (label.isEmpty() ? "" : label + (fitsBeside ? ": " : ":\n"))
                + values
                + differences.stream().map(line -> "\n" + line + ".").collect(joining());
    }

    private record Sides(String wanted, String got) {
        @Override
        public String toString() {
            return "expected " + wanted + " but got " + got;
        }
    }

    /** What is too long is cut down to the part around the first difference. */
    private static Sides sides(@Nullable Object expected, @Nullable Object actual, int most) {
        String wanted = Shown.value(expected);
        String got = Shown.value(actual);
        if (wanted.equals(got) && expected != null && actual != null && !areBothLists(expected, actual)) {
            wanted += " (" + distinction(expected) + ")";
            got += " (" + distinction(actual) + ")";
        }
        int same = firstDifference(
                wanted.chars().boxed().toList(), got.chars().boxed().toList());
        int from = wanted.length() <= most && got.length() <= most ? 0 : Math.max(0, same - most * 3 / 4);
        return new Sides(Shown.excerpt(wanted, from, most), Shown.excerpt(got, from, most));
    }

    private static boolean areBothLists(Object expected, Object actual) {
        return expected instanceof List<?> && actual instanceof List<?>;
    }

    /** What tells a value from another that is shown the same. */
    private static String distinction(Object value) {
        return switch (value) {
            case Duration duration -> duration.toString();
            case Optional<?> maybe when maybe.isPresent() -> "Optional of " + distinction(maybe.get());
            default -> value.getClass().getSimpleName();
        };
    }

    private static List<String> differences(@Nullable Object expected, @Nullable Object actual, boolean isLong) {
        if (expected instanceof Optional<?> wanted && actual instanceof Optional<?> got) {
            return differences(wanted.orElse(null), got.orElse(null), isLong);
        }
        if (expected instanceof String wanted && actual instanceof String got && isLong) {
            return wanted.contains("\n") || got.contains("\n") ? inLines(wanted, got) : inWords(wanted, got);
        }
        if (expected instanceof Set<?> wanted && actual instanceof Set<?> got) {
            return missingAndExtra(
                    Shown.inSteadyOrder(wanted).toList(),
                    Shown.inSteadyOrder(got).toList());
        }
        if (expected instanceof Map<?, ?> wanted && actual instanceof Map<?, ?> got) {
            return inMaps(wanted, got);
        }
        if (expected instanceof Record wanted && actual instanceof Record got && wanted.getClass() == got.getClass()) {
            return isLong ? inRecords(wanted, got) : List.of();
        }
        List<?> wanted = Shown.inOrder(expected);
        List<?> got = Shown.inOrder(actual);
        return wanted == null || got == null ? List.of() : inLists(wanted, got, isLong);
    }

    private static List<String> inLines(String expected, String actual) {
        List<String> wanted = List.of(expected.split("\n", -1));
        List<String> got = List.of(actual.split("\n", -1));
        int index = firstDifference(wanted, got);
        return List.of("They first differ in line " + (index + 1) + ": " + at(index, wanted, got));
    }

    /** Only a few words among many that are alike are worth picking out. */
    private static List<String> inWords(String expected, String actual) {
        List<String> wanted = List.of(expected.split(" ", -1));
        List<String> got = List.of(actual.split(" ", -1));
        int before = firstDifference(wanted, got);
        int after = firstDifference(
                wanted.subList(before, wanted.size()).reversed(),
                got.subList(before, got.size()).reversed());
        String lost = String.join(" ", wanted.subList(before, wanted.size() - after));
        String added = String.join(" ", got.subList(before, got.size() - after));
        if (2 * (before + after) < Math.max(wanted.size(), got.size())) {
            return List.of();
        }
        if (lost.isEmpty() && added.isEmpty()) {
            return List.of("They differ only in their spaces");
        }
        if (lost.isEmpty() || added.isEmpty()) {
            return List.of(added.isEmpty() ? "Missing: " + brief(lost) : "Extra: " + brief(added));
        }
        return List.of("The words that differ: " + sides(lost, added, LONGEST_PART));
    }

    private static List<String> inLists(List<?> wanted, List<?> got, boolean isLong) {
        int index = firstDifference(wanted, got);
        if (index == wanted.size() && index == got.size()) {
            return List.of();
        }
        String place = "They first differ at index " + index + ": " + at(index, wanted, got);
        int missing = without(wanted, got).size();
        List<String> lines = new ArrayList<>();
        if (wanted.size() == got.size() && missing == 0) {
            lines.add("The items are right, but their order is wrong");
        } else if (wanted.size() == got.size() && missing == placesThatDiffer(wanted, got)) {
            // Nothing has moved, so the place says more than "missing" and "extra" would.
            boolean lookAlike = Shown.value(wanted).equals(Shown.value(got));
            return isLong || lookAlike ? List.of(place) : List.of();
        } else {
            lines.addAll(missingAndExtra(wanted, got));
        }
        boolean isCut = Math.max(Shown.value(wanted).length(), Shown.value(got).length()) > LONGEST_PART;
        if (isCut && index < Math.min(wanted.size(), got.size())) {
            lines.add(place);
        }
        return lines;
    }

    private static List<String> inMaps(Map<?, ?> wanted, Map<?, ?> got) {
        List<?> keys = Shown.inSteadyOrder(wanted.keySet()).toList();
        List<?> keysGot = Shown.inSteadyOrder(got.keySet()).toList();
        List<String> lines = new ArrayList<>();
        addListed(lines, "Missing keys: ", without(keys, keysGot));
        addListed(lines, "Extra keys: ", without(keysGot, keys));
        without(keys, without(keys, keysGot)).stream()
                .filter(key -> !Objects.equals(wanted.get(key), got.get(key)))
                .limit(MOST_PARTS)
                .forEach(key ->
                        lines.add("For " + brief(key) + ": " + sides(wanted.get(key), got.get(key), LONGEST_PART)));
        return lines;
    }

    private static List<String> inRecords(Record expected, Record actual) {
        Map<String, @Nullable Object> wanted = Shown.components(expected);
        Map<String, @Nullable Object> got = Shown.components(actual);
        return wanted.keySet().stream()
                .filter(name -> !Objects.equals(wanted.get(name), got.get(name)))
                .map(name -> "For " + name + ": " + sides(wanted.get(name), got.get(name), LONGEST_PART))
                .toList();
    }

    private static List<String> missingAndExtra(List<?> wanted, List<?> got) {
        if (wanted.isEmpty() || got.isEmpty()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>();
        addListed(lines, "Missing: ", without(wanted, got));
        addListed(lines, "Extra: ", without(got, wanted));
        return lines;
    }

    private static void addListed(List<String> lines, String heading, List<?> items) {
        if (!items.isEmpty()) {
            String more = items.size() > MOST_PARTS ? " and " + (items.size() - MOST_PARTS) + " more" : "";
            lines.add(items.stream().limit(MOST_PARTS).map(Mismatch::brief).collect(joining(", ", heading, more)));
        }
    }

    /** The items that are left when each of the others has cancelled one that equals it. */
    private static List<?> without(List<?> items, List<?> others) {
        Map<@Nullable Object, Integer> unused = new LinkedHashMap<>();
        others.forEach(other -> unused.merge(comparable(other), 1, Integer::sum));
        return items.stream()
                .filter(item -> unused.merge(comparable(item), -1, Integer::sum) < 0)
                .toList();
    }

    /** An array equals only itself, so it becomes a list. */
    private static @Nullable Object comparable(@Nullable Object item) {
        List<?> items = Shown.inOrder(item);
        return items == null ? item : items.stream().map(Mismatch::comparable).toList();
    }

    private static String at(int index, List<?> wanted, List<?> got) {
        if (index >= got.size()) {
            return brief(wanted.get(index)) + " is missing";
        }
        return index >= wanted.size()
                ? brief(got.get(index)) + " is extra"
                : sides(wanted.get(index), got.get(index), LONGEST_PART).toString();
    }

    private static String brief(@Nullable Object item) {
        return Shown.excerpt(Shown.value(item), 0, LONGEST_PART);
    }

    private static long placesThatDiffer(List<?> a, List<?> b) {
        return IntStream.range(0, a.size())
                .filter(i -> !Objects.deepEquals(a.get(i), b.get(i)))
                .count();
    }

    private static int firstDifference(List<?> a, List<?> b) {
        int i = 0;
        while (i < a.size() && i < b.size() && Objects.deepEquals(a.get(i), b.get(i))) {
            i++;
        }
        return i;
    }
}
