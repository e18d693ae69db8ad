package minitest.model;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The sets and maps of {@code Set.of} and its kin are in a different order in every JVM. These have
 * a fixed one, and leave all else to the original: its look-ups, and what it refuses.
 */
public final class FixedOrder {
    private static final Comparator<Object> ORDER =
            Comparator.comparingInt(FixedOrder::rank).thenComparing(key -> key instanceof String text ? text : "");

    private FixedOrder() {}

    /** Anything else is returned as it is. */
    public static @Nullable Object of(@Nullable Object made) {
        if (made == null || !isImmutable(made)) {
            return made;
        }
        return switch (made) {
            case Set<?> set when set.size() > 1 -> fixedSet(set);
            case Map<?, ?> map when map.size() > 1 -> new FixedMap<>(map);
            default -> made;
        };
    }

    public static boolean isFixed(@Nullable Object thing) {
        return thing instanceof FixedSet<?> || thing instanceof FixedMap<?, ?>;
    }

    /** The JDK's own set or map, if this stands in for one. */
    static Object original(Object thing) {
        return switch (thing) {
            case FixedSet<?> set -> set.original;
            case FixedMap<?, ?> map -> map.original;
            default -> thing;
        };
    }

    static boolean isImmutable(Object thing) {
        return thing.getClass().getName().startsWith("java.util.ImmutableCollections$");
    }

    private static <T> Set<T> fixedSet(Set<T> set) {
        return new FixedSet<>(set, set.stream().sorted(ORDER).toList());
    }

    private static int rank(Object key) {
        return switch (key) {
            case Enum<?> constant -> constant.name().hashCode();
            case Record record ->
                OwnFields.of(record).valuesIn(record).stream()
                        .mapToInt(value -> value == null ? 0 : rank(value))
                        .reduce(0, (sum, next) -> 31 * sum + next);
            default -> key.hashCode();
        };
    }

    private static final class FixedSet<T> extends AbstractSet<T> implements Serializable {
        private static final long serialVersionUID = 1;

        private final transient Set<T> original;
        private final transient List<T> inOrder;

        FixedSet(Set<T> original, List<T> inOrder) {
            this.original = original;
            this.inOrder = inOrder;
        }

        private Object writeReplace() {
            return original;
        }

        @Override
        public Iterator<T> iterator() {
            return inOrder.iterator();
        }

        @Override
        public int size() {
            return inOrder.size();
        }

        @Override
        public boolean contains(Object element) {
            return original.contains(element);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other == this || original.equals(other);
        }

        @Override
        public int hashCode() {
            return original.hashCode();
        }

        @Override
        public boolean addAll(Collection<? extends T> elements) {
            return original.addAll(elements);
        }

        @Override
        public boolean remove(Object element) {
            return original.remove(element);
        }

        @Override
        public boolean removeAll(Collection<?> elements) {
            return original.removeAll(elements);
        }

        @Override
        public boolean retainAll(Collection<?> elements) {
            return original.retainAll(elements);
        }

        @Override
        public boolean removeIf(Predicate<? super T> test) {
            return original.removeIf(test);
        }
    }

    private static final class FixedMap<K, V> extends AbstractMap<K, V> implements Serializable {
        private static final long serialVersionUID = 1;

        private final transient Map<K, V> original;
        private final transient Set<Entry<K, V>> entries;

        FixedMap(Map<K, V> original) {
            this.original = original;
            this.entries = new FixedSet<>(
                    original.entrySet(),
                    original.entrySet().stream()
                            .sorted(Entry.comparingByKey(ORDER))
                            .toList());
        }

        private Object writeReplace() {
            return original;
        }

        @Override
        public Set<Entry<K, V>> entrySet() {
            return entries;
        }

        @Override
        public @Nullable V get(Object key) {
            return original.get(key);
        }

        @Override
        public boolean containsKey(Object key) {
            return original.containsKey(key);
        }

        @Override
        public boolean containsValue(Object value) {
            return original.containsValue(value);
        }

        @Override
        public void putAll(Map<? extends K, ? extends V> others) {
            original.putAll(others);
        }

        @Override
        public @Nullable V putIfAbsent(K key, V value) {
            return original.putIfAbsent(key, value);
        }

        @Override
        public @Nullable V remove(Object key) {
            return original.remove(key);
        }

        @Override
        public boolean remove(Object key, Object value) {
            return original.remove(key, value);
        }

        @Override
        public @Nullable V replace(K key, V value) {
            return original.replace(key, value);
        }

        @Override
        public boolean replace(K key, V old, V value) {
            return original.replace(key, old, value);
        }

        @Override
        public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
            original.replaceAll(function);
        }

        @Override
        public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
            return original.computeIfAbsent(key, function);
        }

        @Override
        public @Nullable V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
            return original.computeIfPresent(key, function);
        }

        @Override
        public @Nullable V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
            return original.compute(key, function);
        }

        @Override
        public @Nullable V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
            return original.merge(key, value, function);
        }
    }
}
