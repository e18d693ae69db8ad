package minitest.model.call;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import minitest.execution.Execution;
import minitest.model.Kind;
import minitest.model.Sharing;
import minitest.model.locks.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Where the uses of an object land. An ordinary collection is a view of the whole of itself.
 *
 * @param root the object that holds the data
 * @param locks those whose monitors each call holds
 * @param readOnly whether a change would be refused before it reached the root
 * @param window null for the whole, in order
 * @param position an iterator's {@link Cursor}, or the {@link Keys place} of an entry's key
 */
record View(
        Object root,
        ClassInfo type,
        Shows shows,
        List<Object> locks,
        boolean readOnly,
        @Nullable Window window,
        @Nullable Object position) {

    /** What a traversal of it meets. A set's and a queue's elements are like keys: changing one is structural. */
    enum Shows {
        KEYS,
        VALUES,
        ENTRIES
    }

    /** A part of a list or array. Of a map it says only that there is more. */
    record Window(int offset, IntSupplier length, boolean backwards) {}

    /** Where an iterator stands, as indexes into its view. */
    static final class Cursor {
        int next;
        int last;

        /** A Vector's spliterator takes the monitor only once, to bind to the elements. */
        boolean isBound;

        Cursor(int next) {
            this.next = next;
        }
    }

    static View ofWhole(Object root, ClassInfo type) {
        return new View(
                root,
                type,
                type.kind() == Kind.COLLECTION ? Shows.KEYS : Shows.VALUES,
                type.sharing() == Sharing.SYNCHRONIZED ? List.of(root) : List.of(),
                false,
                null,
                null);
    }

    boolean isWatched() {
        return type.sharing().isWatched() || !locks.isEmpty();
    }

    /** Whether the model can go through the root without running the program's code. */
    boolean isReadable() {
        return switch (type.sharing()) {
            case UNSAFE -> true;
            case HARMLESS, SYNCHRONIZED, CONCURRENT -> type.isJdks();
            default -> false;
        };
    }

    boolean takesSteps() {
        return type.sharing() == Sharing.CONCURRENT || !locks.isEmpty();
    }

    /** What all who use it safely go through, if anything. */
    @Nullable
    Object guard(Execution execution) {
        return !locks.isEmpty()
                ? Monitor.of(execution, locks.getLast())
                : type.sharing() == Sharing.CONCURRENT ? root : null;
    }

    /** Whether its elements are places in memory, numbered. */
    boolean isIndexed() {
        return type.sharing() == Sharing.UNSAFE && (type.kind() == Kind.ARRAY || type.kind() == Kind.LIST);
    }

    /** Ask only if the root is {@link Sharing#UNSAFE}: any other might run the program's code. */
    int sizeOfRoot() {
        return switch (root) {
            case Collection<?> collection -> collection.size();
            case Map<?, ?> map -> map.size();
            default -> type.kind() == Kind.ARRAY ? Array.getLength(root) : 0;
        };
    }

    int length() {
        try {
            return window == null ? sizeOfRoot() : window.length.getAsInt();
        } catch (ConcurrentModificationException stale) {
            // The program's own call is about to find that out.
            return 0;
        }
    }

    int indexInRoot(int index) {
        return window == null ? index : window.offset + (window.backwards ? length() - 1 - index : index);
    }

    View part(int from, int to, IntSupplier length) {
        boolean backwards = window != null && window.backwards;
        return through(new Window(isIndexed() ? indexInRoot(backwards ? to - 1 : from) : 0, length, backwards));
    }

    View reversed() {
        return !isIndexed()
                ? this
                : through(new Window(
                        window == null ? 0 : window.offset, this::length, window == null || !window.backwards));
    }

    private View through(Window other) {
        return new View(root, type, shows, locks, readOnly, other, position);
    }

    View showing(Shows other) {
        return new View(root, type, other, locks, readOnly, window, position);
    }

    View unmodifiable() {
        return new View(root, type, shows, locks, true, window, position);
    }

    View lockedBy(Object lock) {
        List<Object> all = Stream.concat(Stream.of(lock), locks.stream()).toList();
        return new View(root, type, shows, all, readOnly, window, position);
    }

    /** For what is done with its locks held already. */
    View unlocked() {
        return new View(root, type, shows, List.of(), readOnly, window, position);
    }

    /** A synchronised wrapper's iterators, streams and entries do not take its lock. */
    View at(@Nullable Object other) {
        List<Object> own = type.sharing() == Sharing.SYNCHRONIZED ? List.of(root) : List.of();
        return new View(root, type, shows, own, readOnly, window, other);
    }
}
