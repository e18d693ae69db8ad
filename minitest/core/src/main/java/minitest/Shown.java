package minitest;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedCollection;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Values as a failure's message shows them.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // The linter does not know the standard tag that keeps this out of the Javadoc.
public final class Shown {
    private Shown() {}

    public static String value(@Nullable Object value) {
        return switch (value) {
            case null -> "null";
            case String text -> '"' + escaped(text) + '"';
            case Character letter -> "'" + escaped(letter.toString()) + "'";
            case Duration duration -> Durations.show(duration);
            case Optional<?> maybe -> maybe.map(Shown::value).orElse("empty");
            case Collection<?> items -> inSteadyOrder(items).map(Shown::value).collect(joining(", ", "[", "]"));
            case Map<?, ?> map ->
                inSteadyOrder(map.keySet())
                        .map(key -> value(key) + " = " + value(map.get(key)))
                        .collect(joining(", ", "{", "}"));
            case Record record -> labelled(record);
            default -> value.getClass().isArray() ? value(inOrder(value)) : visible(value.toString());
        };
    }

    /** At most this many characters of the text, with dots where some are left out. */
    public static String excerpt(String text, int from, int most) {
        int to = Math.min(text.length(), from + most);
        return (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
    }

    /** The text with a Unicode escape for each character that cannot be seen, other than a space or a new line. */
    static String visible(@Nullable String text) {
        StringBuilder shown = new StringBuilder();
        for (char letter : String.valueOf(text).toCharArray()) {
            if (isInvisible(letter)) {
                shown.append("\\u").append(Integer.toHexString(0x10000 | letter), 1, 5);
            } else {
                shown.append(letter);
            }
        }
        return shown.toString();
    }

    /** The items of a list or an array; null for anything else. */
    static @Nullable List<?> inOrder(@Nullable Object value) {
        if (value != null && value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList();
        }
        return value instanceof List<?> list ? list.stream().toList() : null;
    }

    /** Sorts a set that has no order of its own, since it may come out differently in each run. */
    static Stream<?> inSteadyOrder(Collection<?> items) {
        if (items instanceof SequencedCollection<?> || !(items instanceof Set<?>)) {
            return items.stream();
        }
        return items.stream()
                .sorted(comparingDouble((Object item) -> item instanceof Number number ? number.doubleValue() : 0)
                        .thenComparing(Shown::value));
    }

    /** By name; none if the record's module keeps them to itself. */
    static Map<String, @Nullable Object> components(Record record) {
        Map<String, @Nullable Object> components = new LinkedHashMap<>();
        try {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                Field field = record.getClass().getDeclaredField(component.getName());
                field.setAccessible(true);
                components.put(component.getName(), field.get(record));
            }
        } catch (ReflectiveOperationException | RuntimeException closedToUs) {
            components.clear();
        }
        return components;
    }

    /** A record that has a toString of its own is shown by that. */
    private static String labelled(Record record) {
        String name = record.getClass().getSimpleName();
        String text = String.valueOf(record.toString());
        Map<String, @Nullable Object> components = text.startsWith(name + "[") ? components(record) : Map.of();
        return components.isEmpty()
                ? visible(text)
                : components.entrySet().stream()
                        .map(component -> component.getKey() + " = " + value(component.getValue()))
                        .collect(joining(", ", name + "(", ")"));
    }

    private static String escaped(String text) {
        return visible(text.replace("\\", "\\\\")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\t", "\\t"));
    }

    private static boolean isInvisible(char letter) {
        return switch (Character.getType(letter)) {
            case Character.CONTROL -> letter != '\n';
            case Character.SPACE_SEPARATOR -> letter != ' ';
            case Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> true;
            default -> false;
        };
    }
}
