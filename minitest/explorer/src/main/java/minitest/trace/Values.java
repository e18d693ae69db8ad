package minitest.trace;

import static java.util.stream.Collectors.joining;

import csp.actor.Actor;
import csp.runtime.Named;
import csp.runtime.Names;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import minitest.Durations;
import org.jspecify.annotations.Nullable;

/**
 * Shows the values in a trace, briefly. It calls no {@code toString} of the user's: that could take
 * steps of its own, or print an address that differs from run to run.
 */
public final class Values {
    private static final int LONGEST = 32;
    private static final int MOST_ITEMS = 6;

    private static final Set<Class<?>> PLAIN = Set.of(
            ArrayList.class,
            LinkedList.class,
            ArrayDeque.class,
            PriorityQueue.class,
            HashSet.class,
            LinkedHashSet.class,
            TreeSet.class,
            HashMap.class,
            LinkedHashMap.class,
            TreeMap.class,
            ConcurrentHashMap.class,
            ConcurrentHashMap.KeySetView.class,
            CopyOnWriteArrayList.class,
            Arrays.asList().getClass());

    private Values() {}

    public static String show(@Nullable Object value, Names names) {
        String text = show(value, names, 2);
        return text.length() <= LONGEST || value instanceof Throwable ? text : text.substring(0, LONGEST - 3) + "...";
    }

    private static String show(@Nullable Object value, Names names, int depth) {
        if (value == null) {
            return "null";
        }
        boolean jdks = isJdks(value);
        return switch (value) {
            case String text -> '"' + text.replace("\n", "\\n") + '"';
            case Character letter -> "'" + letter.toString().replace("\n", "\\n") + "'";
            case Boolean truth -> truth.toString();
            case Number number when jdks -> number.toString();
            case Enum<?> constant -> constant.name();
            case Duration duration -> Durations.show(duration);
            case Named named -> names.of(named);
            case Actor<?> actor -> actor.toString();
            case Optional<?> maybe -> maybe.isEmpty() ? "empty" : show(maybe.get(), names, depth);
            case AtomicBoolean _, StringBuilder _ when jdks -> value.toString();
            case AtomicReference<?> reference when depth > 0 -> show(reference.get(), names, depth - 1);
            case Map.Entry<?, ?> entry
            when jdks && depth > 0 ->
                show(entry.getKey(), names, depth - 1) + "=" + show(entry.getValue(), names, depth - 1);
            case Map<?, ?> map when isPlain(map) && depth > 0 -> "{" + items(map.entrySet(), names, depth + 1) + "}";
            case Collection<?> all when isPlain(all) && depth > 0 -> "[" + items(all, names, depth) + "]";
            case Object array
            when array.getClass().isArray() && depth > 0 ->
                "["
                        + items(
                                IntStream.range(0, Math.min(MOST_ITEMS + 1, Array.getLength(array)))
                                        .mapToObj(i -> Array.get(array, i))
                                        .toList(),
                                names,
                                depth)
                        + "]";
            case List<?> _ when jdks -> "a list";
            case Set<?> _ when jdks -> "a set";
            case Map<?, ?> _ when jdks -> "a map";
            case Record record
            when depth > 0 -> record.getClass().getSimpleName() + "(" + items(componentsOf(record), names, depth) + ")";
            default -> anonymously(value.getClass());
        };
    }

    /** Whether it can be looked into with no lock taken and none of the user's code run, which a wrapper or a view cannot. */
    private static boolean isPlain(Object collection) {
        Class<?> type = collection.getClass();
        return PLAIN.contains(type)
                || type.getEnclosingClass() == List.of().getClass().getEnclosingClass();
    }

    /** The elements or values of one of the JDK's collections, or a record's components. Only for after a run. */
    public static List<?> partsOf(@Nullable Object value) {
        return switch (value) {
            case Collection<?> all when isJdks(all) -> new ArrayList<>(all);
            case Map<?, ?> map when isJdks(map) -> new ArrayList<>(map.values());
            case Record record -> componentsOf(record);
            case null, default -> List.of();
        };
    }

    private static String items(Collection<?> items, Names names, int depth) {
        try {
            return items.stream()
                    .limit(MOST_ITEMS)
                    .map(item -> show(item, names, depth - 1))
                    .collect(joining(", ", "", items.size() > MOST_ITEMS ? ", ..." : ""));
        } catch (RuntimeException halfChanged) {
            return "...";
        }
    }

    private static List<@Nullable Object> componentsOf(Record record) {
        List<@Nullable Object> values = new ArrayList<>();
        try {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                Field field = record.getClass().getDeclaredField(component.getName());
                field.setAccessible(true);
                values.add(field.get(record));
            }
        } catch (ReflectiveOperationException | RuntimeException closedToUs) {
            values.clear();
        }
        return values;
    }

    private static boolean isJdks(Object value) {
        return value.getClass().getName().startsWith("java.");
    }

    private static String anonymously(Class<?> type) {
        String name = type.isHidden()
                ? "lambda"
                : Iterator.class.isAssignableFrom(type)
                        ? "iterator"
                        : type.isAnonymousClass() ? "value" : type.getSimpleName();
        return ("AEIOUaeiou".indexOf(name.charAt(0)) >= 0 ? "an " : "a ") + name;
    }
}
