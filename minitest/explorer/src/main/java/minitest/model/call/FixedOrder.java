package minitest.model.call;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import minitest.model.Sharing;
import org.jspecify.annotations.Nullable;

/**
 * The sets and maps of {@code Set.of} and its kin are in a different order in every JVM, which would spoil replay
 * tokens. In their place the program gets unmodifiable views that have a fixed order, and leave look-ups to the original.
 */
final class FixedOrder {
    private static final Comparator<Object> ORDER =
            Comparator.comparingInt(FixedOrder::rank).thenComparing(key -> key instanceof String text ? text : "");

    private FixedOrder() {}

    /** Anything else is returned as it is. */
    static Object of(Object made, Invocation call) {
        ClassInfo type = ClassInfo.of(made);
        if (type.sharing() != Sharing.HARMLESS || !type.isJdks()) {
            return made;
        }
        Object given = call.arguments().length == 1 ? call.arguments()[0] : null;
        Object fixed = switch (made) {
            case Set<?> set when set.size() > 1 -> Collections.unmodifiableSet(new FixedSet<>(set, ORDER));
            case Map<?, ?> map when map.size() > 1 -> Collections.unmodifiableMap(new FixedMap<>(map));
            default -> made;
        };
        if (fixed != made
                && call.method().name.equals("copyOf")
                && fixed.getClass().isInstance(given)
                && call.views().ofAny(given).type().sharing() == Sharing.HARMLESS) {
            return given;
        }
        call.views().add(fixed, View.ofWhole(made, type));
        return fixed;
    }

    private static int rank(Object key) {
        return switch (key) {
            case Enum<?> constant -> constant.name().hashCode();
            case Record record ->
                ClassInfo.ownValuesIn(record).stream()
                        .mapToInt(value -> value == null ? 0 : rank(value))
                        .reduce(0, (sum, next) -> 31 * sum + next);
            default -> key.hashCode();
        };
    }

    @SuppressWarnings("serial") // What it holds is serialisable if the original is.
    private static final class FixedSet<T> extends AbstractSet<T> implements Serializable {
        private final Set<T> original;
        private final List<T> inOrder;

        FixedSet(Set<T> original, Comparator<? super T> order) {
            this.original = original;
            this.inOrder = original.stream().sorted(order).toList();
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
    }

    @SuppressWarnings("serial")
    private static final class FixedMap<K, V> extends AbstractMap<K, V> implements Serializable {
        private final Map<K, V> original;

        FixedMap(Map<K, V> original) {
            this.original = original;
        }

        @Override
        public Set<Entry<K, V>> entrySet() {
            return new FixedSet<>(original.entrySet(), Entry.comparingByKey(ORDER));
        }

        @Override
        public int size() {
            return original.size();
        }

        @Override
        public @Nullable V get(Object key) {
            return original.get(key);
        }

        @Override
        public boolean containsKey(Object key) {
            return original.containsKey(key);
        }
    }
}
