package minitest.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import minitest.execution.Execution;
import minitest.model.View.Cursor;
import minitest.model.View.Shows;
import org.jspecify.annotations.Nullable;

/** Which objects stand for which others, in one schedule. */
public final class Views {
    /** Iterators and entries are made by the million, and remembering them keeps them alive. */
    private static final int MOST_POSITIONS = 200_000;

    private final Execution execution;
    private final Map<Object, View> views = new IdentityHashMap<>();
    private final Map<Object, List<Object>> kept = new IdentityHashMap<>();
    private final Set<Object> accessOrdered = Collections.newSetFromMap(new IdentityHashMap<>());
    private int positions;

    private Views(Execution execution) {
        this.execution = execution;
    }

    static Views in(Execution execution) {
        return execution.attachment(Views.class, Views::new);
    }

    /** Often only a synchronised wrapper has a name, and a race is on what it wraps. */
    public static void nameSourceOf(Execution execution, Object thing, String name) {
        View view = execution.isRecorded() ? in(execution).views.get(thing) : null;
        if (view != null && view.position() == null) {
            execution.suggestName(view.root(), "what is behind " + name);
        }
    }

    /** Null if using the thing is nothing to the explorer. */
    @Nullable
    View of(Object thing, Nature nature) {
        if (nature.family().holdsElements() || nature.family() == Family.CURSOR || nature.family() == Family.ENTRY) {
            View view = views.get(thing);
            if (view != null) {
                return view;
            }
        }
        return nature.sharing() == Sharing.HARMLESS || nature.family() == Family.CURSOR
                ? null
                : View.ofWhole(thing, nature);
    }

    /** Even of something harmless, since a wrapper may add a lock to it. */
    View ofAny(Object thing) {
        Nature nature = Nature.of(thing);
        View view = of(thing, nature);
        return view == null ? View.ofWhole(thing, nature) : view;
    }

    /** What a method that returns a view makes of its source. */
    static View derive(View source, Signature method, @Nullable Object[] arguments, Object result) {
        return switch (method.name) {
            case "subList" ->
                source.part(Argument.number(arguments, 0), Argument.number(arguments, 1), ((List<?>) result)::size);
            case "subMap", "headMap", "tailMap", "subSet", "headSet", "tailSet" -> source.part(0, 0, () -> 0);
            case "reversed", "descendingIterator" -> source.reversed();
            case "keySet",
                    "navigableKeySet",
                    "descendingKeySet",
                    "sequencedKeySet",
                    "keys",
                    "newSetFromMap",
                    "newSequencedSetFromMap" -> source.showing(Shows.KEYS);
            case "entrySet", "sequencedEntrySet" -> source.showing(Shows.ENTRIES);
            case "stream", "spliterator" -> {
                if (arguments.length < 3) {
                    yield source;
                }
                int from = Argument.number(arguments, 1);
                int to = Argument.number(arguments, 2);
                yield source.part(from, to, () -> to - from);
            }
            default ->
                method.name.startsWith("unmodifiable")
                        ? source.unmodifiable()
                        : method.name.startsWith("synchronized") ? source.lockedBy(result) : source;
        };
    }

    void add(Object thing, View view) {
        if (view.isWatched() && thing != view.root()) {
            // The same key set is handed out every time, and a wrapper may be handed back as it is.
            views.putIfAbsent(thing, view);
        }
    }

    void addCursor(Object iterator, View source, int start) {
        addPosition(iterator, source.position() instanceof Cursor ? source : source.at(new Cursor(start)));
    }

    /** The element has come out of the view: if it is an entry, it is a view of one value. */
    void addIfEntry(@Nullable Object element, View source) {
        if (source.shows() == Shows.ENTRIES
                && element instanceof Map.Entry<?, ?> entry
                && Nature.of(entry).isJdks()) {
            addPosition(entry, source.at(Keys.placeOf(source.root(), entry.getKey())));
        }
    }

    private void addPosition(Object thing, View view) {
        if (++positions > MOST_POSITIONS) {
            views.values().removeIf(known -> known.position() != null);
            positions = 0;
            execution.memory().forgetSomething();
        }
        if (view.isWatched()) {
            views.put(thing, view);
        }
    }

    void keep(Object keeper, @Nullable Object source) {
        if (source != null && source != keeper && Nature.of(source).sharing() != Sharing.HARMLESS) {
            List<Object> sources = kept.computeIfAbsent(keeper, _ -> new ArrayList<>());
            if (sources.stream().noneMatch(known -> known == source)) {
                sources.add(source);
                sources.addAll(keptBy(source));
            }
        }
    }

    /** What the object was made from and may still use, as a writer does its stream and a buffer its array. */
    List<Object> keptBy(Object keeper) {
        return kept.isEmpty() ? List.of() : kept.getOrDefault(keeper, List.of());
    }

    void orderByAccess(Object map) {
        accessOrdered.add(map);
    }

    boolean isOrderedByAccess(Object map) {
        return !accessOrdered.isEmpty() && accessOrdered.contains(map);
    }
}
