package jdk;

import static csp.Csp.go;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.text.DecimalFormat;
import java.text.SimpleDateFormat;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.Spliterator;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import java.util.zip.CRC32;
import minitest.execution.Execution;
import minitest.execution.Run;
import minitest.execution.Strategy;
import minitest.model.call.JdkMethod;
import minitest.race.RaceDetector;
import minitest.runtime.Calls;
import minitest.verdict.Verdict;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Holds the model of the JDK against the JDK. Each public method is called for real, with a snapshot
 * before and after, and then under the explorer beside a process that reads or writes the same memory.
 */
@SuppressWarnings({"JdkObsolete", "JavaUtilDate", "IdentityHashMapBoxing", "UnnecessaryStringBuilder"
}) // Learners use them, so they are modelled.
class EveryMethodTest {
    private enum Outcome {
        QUIET,
        DOUBT,
        RACE
    }

    /** Makes the object that holds the data. The second sample has other contents, and more of them. */
    private interface Maker {
        Object make(List<Integer> elements) throws Exception;
    }

    private static final List<Integer> ELEMENTS = List.of(3, 1, 2, 5, 4, 6);
    private static final List<Integer> OTHER_ELEMENTS = List.of(9, 8, 7, 19, 18, 17, 16);

    /** A root, and the calls that lead from it to the receiver. */
    private record Subject(String name, Maker maker, List<String> path) {
        Subject(String name, Maker maker, String... path) {
            this(name, maker, List.of(path));
        }

        Object receiverFrom(Object root) throws ReflectiveOperationException {
            Object at = root;
            for (String step : path) {
                at = follow(at, step);
            }
            return at;
        }
    }

    @TestFactory
    Stream<DynamicTest> collectionsAndTheirViews() {
        Maker map = elements -> filled(new HashMap<>(), elements);
        Maker sorted = elements -> filled(new TreeMap<>(), elements);
        Maker linked = elements -> filled(new LinkedHashMap<>(), elements);
        return Stream.of(
                        new Subject("ArrayList", ArrayList::new),
                        new Subject("LinkedList", LinkedList::new),
                        new Subject("ArrayDeque", ArrayDeque::new),
                        new Subject("PriorityQueue", PriorityQueue::new),
                        new Subject("HashSet", HashSet::new),
                        new Subject("LinkedHashSet", LinkedHashSet::new),
                        new Subject("TreeSet", TreeSet::new),
                        new Subject("HashMap", map),
                        new Subject("TreeMap", sorted),
                        new Subject("LinkedHashMap", linked),
                        new Subject("IdentityHashMap", elements -> filled(new IdentityHashMap<>(), elements)),
                        new Subject("access order", EveryMethodTest::accessOrdered),
                        new Subject("asList", List::toArray, "asList"),
                        new Subject("subList", ArrayList::new, "subList"),
                        new Subject("reversed", ArrayList::new, "reversed"),
                        new Subject("synchronizedList", ArrayList::new, "synchronizedList"),
                        new Subject("unmodifiableMap", map, "unmodifiableMap"),
                        new Subject("keySet", map, "keySet"),
                        new Subject("values", map, "values"),
                        new Subject("entrySet", linked, "entrySet"),
                        new Subject("descendingMap", sorted, "descendingMap"),
                        new Subject("entry", linked, "entrySet", "iterator", "next"),
                        new Subject("listIterator", ArrayList::new, "listIterator", "&next"),
                        new Subject("iterator of values", sorted, "values", "iterator", "&next"))
                .map(subject -> dynamicTest(subject.name, () -> holdToItsMethods(subject)));
    }

    @TestFactory
    Stream<DynamicTest> theirKin() {
        return Stream.of(
                        new Subject("StringBuilder", elements -> new StringBuilder(elements.toString())),
                        new Subject("StringJoiner", elements -> new StringJoiner(",").add(elements.toString())),
                        new Subject("BitSet", elements -> BitSet.valueOf(new long[] {elements.getFirst()})),
                        new Subject(
                                "statistics",
                                elements -> IntStream.of(elements.getFirst()).summaryStatistics()),
                        new Subject("Date", elements -> new Date(elements.getFirst())),
                        new Subject("Calendar", elements -> new GregorianCalendar(2020, 1, elements.getFirst())),
                        new Subject("SimpleDateFormat", elements -> new SimpleDateFormat("d".repeat(elements.size()))),
                        new Subject("DecimalFormat", elements -> new DecimalFormat("0".repeat(elements.size()))),
                        new Subject(
                                "Matcher", elements -> Pattern.compile("\\d").matcher(elements.toString()), "&find"),
                        new Subject("StringTokenizer", elements -> new StringTokenizer(elements.toString())),
                        new Subject("MessageDigest", _ -> MessageDigest.getInstance("MD5")),
                        new Subject("CRC32", _ -> new CRC32()),
                        new Subject(
                                "ByteBuffer",
                                elements -> ByteBuffer.allocate(16 + elements.size())
                                        .put((byte) 5)),
                        new Subject("SplittableRandom", elements -> new SplittableRandom(elements.size())))
                .map(subject -> dynamicTest(subject.name, () -> holdToItsMethods(subject)));
    }

    @TestFactory
    Stream<DynamicTest> staticMethodsOnArraysAndLists() {
        return Stream.of(Arrays.class, Collections.class, String.class)
                .map(type -> dynamicTest(type.getSimpleName(), () -> {
                    Set<String> faults = new TreeSet<>();
                    int tried = 0;
                    for (Method method : type.getMethods()) {
                        if (Modifier.isStatic(method.getModifiers())
                                && !method.getName().startsWith("parallel")) {
                            tried += holdToItsElements(method, faults) ? 1 : 0;
                        }
                    }
                    assertThat(faults).isEmpty();
                    assertThat(tried).isGreaterThan(3);
                }));
    }

    private static void holdToItsMethods(Subject subject) throws Exception {
        Set<String> faults = new TreeSet<>();
        Set<String> signatures = new HashSet<>();
        int tried = 0;
        for (Method method : Hooked.publicMethodsOf(
                subject.receiverFrom(subject.maker.make(ELEMENTS)).getClass())) {
            if (!Modifier.isStatic(method.getModifiers())
                    && signatures.add(
                            method.getName() + List.of(method.getParameterTypes()) + method.getReturnType())) {
                tried += holdTo(subject, method, faults) ? 1 : 0;
            }
        }
        assertThat(faults).as(subject.name).isEmpty();
        assertThat(tried)
                .as("methods of %s that took the made-up arguments", subject.name)
                .isGreaterThan(signatures.size() / 3);
    }

    /** Returns whether any call of it returned. */
    private static boolean holdTo(Subject subject, Method method, Set<String> faults) throws Exception {
        boolean everReturned = false;
        boolean everChanged = false;
        boolean everAccused = false;
        for (int variant = 0; variant < Samples.VARIANTS; variant++) {
            Object root = subject.maker.make(ELEMENTS);
            Object receiver = subject.receiverFrom(root);
            String before = Snapshot.of(root);
            String result = resultOf(method, receiver, Samples.argumentsFor(method, variant));
            if (result == null) {
                continue;
            }
            everReturned = true;
            boolean changed = !Snapshot.of(root).equals(before);
            String otherResult = resultOf(
                    method,
                    subject.receiverFrom(subject.maker.make(OTHER_ELEMENTS)),
                    Samples.argumentsFor(method, variant));
            Outcome besideReader = beside(subject, method, variant, false);
            if (changed && besideReader == Outcome.QUIET) {
                faults.add("writes unnoticed: " + method);
            }
            if (!changed
                    && !result.equals(otherResult)
                    && !isConstant(subject, method)
                    && beside(subject, method, variant, true) == Outcome.QUIET) {
                faults.add("reads unnoticed: " + method);
            }
            everChanged |= changed;
            everAccused |= besideReader == Outcome.RACE;
        }
        // Whether a setter changes anything depends on its argument, but it is a write regardless.
        if (everAccused && !everChanged && !method.getName().matches("set.*|reset|ensureCapacity|trimToSize|use.*")) {
            faults.add("is accused of writing: " + method);
        }
        return everReturned;
    }

    /** The result differs between samples, but never changes in one. */
    private static boolean isConstant(Subject subject, Method method) throws Exception {
        return method.getName().equals("getKey")
                || (method.getName().equals("size") && subject.name.equals("asList"))
                || (method.getName().matches("hashCode|toString")
                        && subject.receiverFrom(subject.maker.make(ELEMENTS))
                                        .getClass()
                                        .getMethod(method.getName())
                                        .getDeclaringClass()
                                == Object.class);
    }

    private static Outcome beside(Subject subject, Method method, int variant, boolean rivalWrites) {
        return outcomeOf(() -> {
            Object root = subject.maker.make(ELEMENTS);
            Object receiver = subject.receiverFrom(root);
            go(() -> {
                RaceDetector memory = requireNonNull(Execution.current()).races;
                memory.all(root, rivalWrites, "Rival.java:1");
                if (rivalWrites) {
                    memory.write(root, RaceDetector.Part.STRUCTURE, "Rival.java:1");
                } else {
                    memory.read(root, RaceDetector.Part.STRUCTURE, "Rival.java:1");
                }
            });
            return consume(Hooked.call(method, receiver, Samples.argumentsFor(method, variant)));
        });
    }

    /** Element by element, for the first array or list that it takes: which it writes, and on which its result depends. */
    private static boolean holdToItsElements(Method method, Set<String> faults) throws Exception {
        if (method.getParameterCount() == 0
                || sample(method) == null
                || resultOf(method, null, withSample(method)) == null) {
            return false;
        }
        @Nullable Object[] arguments = withSample(method);
        List<String> before = elementsOf(arguments[0]);
        String result = resultOf(method, null, arguments);
        List<String> after = elementsOf(arguments[0]);
        for (int index = 0; index < before.size(); index++) {
            boolean changed = !before.get(index).equals(after.get(index));
            @Nullable Object[] altered = withSample(method);
            copyNeighbour(requireNonNull(altered[0]), index);
            boolean matters = !requireNonNull(result).equals(resultOf(method, null, altered));
            if (changed && besideElement(method, index, false) != Outcome.RACE) {
                faults.add("writes unnoticed: " + method);
            } else if (matters && besideElement(method, index, true) != Outcome.RACE) {
                faults.add("reads unnoticed: " + method);
            }
        }
        if (before.equals(after) && besideElement(method, 0, false) != Outcome.QUIET) {
            faults.add("is accused of writing: " + method);
        }
        boolean ranged =
                Stream.of(method.getParameterTypes()).filter(int.class::equals).count() > 1;
        if (ranged && besideElement(method, before.size() - 1, true) != Outcome.QUIET) {
            faults.add("is accused outside its range: " + method);
        }
        return true;
    }

    private static Outcome besideElement(Method method, int index, boolean rivalWrites) {
        return outcomeOf(() -> {
            @Nullable Object[] arguments = withSample(method);
            Object root = requireNonNull(arguments[0]);
            go(() -> requireNonNull(Execution.current())
                    .races
                    .range(root, index, index + 1, rivalWrites, "Rival.java:1"));
            return consume(Hooked.call(method, null, arguments));
        });
    }

    private static @Nullable Object sample(Method method) {
        Class<?> type = method.getParameterTypes()[0];
        if (type.isArray()
                && (type.componentType().isPrimitive() || type.componentType().isAssignableFrom(Integer.class))) {
            return Samples.array(type.componentType());
        }
        return type == List.class || type == Collection.class ? new ArrayList<>(ELEMENTS) : null;
    }

    private static @Nullable Object[] withSample(Method method) {
        @Nullable Object[] arguments = Samples.argumentsFor(method, 0);
        arguments[0] = sample(method);
        if (arguments[0] instanceof List<?> && arguments.length > 1 && method.getParameterTypes()[1] == Object.class) {
            arguments[1] = ELEMENTS.getFirst();
        }
        return arguments;
    }

    private static List<String> elementsOf(@Nullable Object sample) throws IllegalAccessException {
        return List.of(Snapshot.of(sample instanceof List<?> list ? list.toArray() : sample)
                        .split(" ", -1))
                .subList(0, sample instanceof List<?> ? ELEMENTS.size() : 8);
    }

    private static void copyNeighbour(Object sample, int index) {
        if (sample instanceof List<?> list) {
            copyNeighbour(list, index);
        } else {
            System.arraycopy(sample, index ^ 1, sample, index, 1);
        }
    }

    private static <T> void copyNeighbour(List<T> list, int index) {
        list.set(index, list.get(index ^ 1));
    }

    private static Outcome outcomeOf(Callable<?> program) {
        Run run = Execution.run(program::call, Strategy.USUAL);
        if (run.finding() != null) {
            assertThat(run.finding().verdict()).as(run.finding().message()).isEqualTo(Verdict.RACE);
            return Outcome.RACE;
        }
        return run.unfollowed() == null ? Outcome.QUIET : Outcome.DOUBT;
    }

    /** Null if it throws. */
    private static @Nullable String resultOf(Method method, @Nullable Object receiver, @Nullable Object[] arguments)
            throws ReflectiveOperationException {
        try {
            return consume(method.invoke(receiver, arguments));
        } catch (InvocationTargetException unsuitable) {
            return null;
        }
    }

    /** A view or a stream is lazy, so it is used, as a program would. */
    private static String consume(@Nullable Object result) throws ReflectiveOperationException {
        if (result instanceof BaseStream<?, ?> stream) {
            return consume(stream.sequential().spliterator());
        }
        List<@Nullable Object> seen = new ArrayList<>();
        if (result instanceof Spliterator<?> elements) {
            StreamSupport.stream(elements, false).limit(10).forEach(seen::add);
        } else if (result instanceof Iterator<?>) {
            seen.add(follow(result, "hasNext").equals(true) ? follow(result, "next") : null);
        } else if (result instanceof Collection<?> || result instanceof Map<?, ?>) {
            seen.add(Hooked.call(String.class.getMethod("valueOf", Object.class), null, result));
        } else if (result != null
                && (result.getClass().isArray()
                        || result instanceof CharSequence
                        || result instanceof Map.Entry<?, ?>
                        || result.getClass().getPackageName().equals("java.lang"))) {
            seen.add(result.getClass().isArray() ? Snapshot.of(result) : result);
        }
        return seen.toString();
    }

    /** A step that starts with "&" stays at the same object. */
    private static Object follow(Object from, String step) throws ReflectiveOperationException {
        String name = step.replace("&", "");
        Object next = switch (name) {
            case "asList" -> Hooked.call(Arrays.class.getMethod(name, Object[].class), null, new Object[] {from});
            case "subList" -> Hooked.call(List.class.getMethod(name, int.class, int.class), from, 0, 5);
            case "synchronizedList" -> Hooked.call(Collections.class.getMethod(name, List.class), null, from);
            case "unmodifiableMap" -> Hooked.call(Collections.class.getMethod(name, Map.class), null, from);
            default ->
                Hooked.call(
                        Hooked.publicMethodsOf(from.getClass()).stream()
                                .filter(method -> method.getName().equals(name) && method.getParameterCount() == 0)
                                .findFirst()
                                .orElseThrow(),
                        from);
        };
        return step.equals(name) ? requireNonNull(next) : from;
    }

    private static Object accessOrdered(List<Integer> elements) {
        Object[] arguments = {16, null, true};
        var constructor = JdkMethod.of("SPECIAL Ljava/util/LinkedHashMap; <init> (IFZ)V");
        Map<Integer, Integer> map = new LinkedHashMap<>(16, .75f, true);
        Calls.returned(map, Calls.before(null, arguments, constructor.key, "Test.java:1"));
        return filled(map, elements);
    }

    private static Map<Integer, Integer> filled(Map<Integer, Integer> map, List<Integer> elements) {
        elements.forEach(key -> map.put(key, key));
        return map;
    }
}
