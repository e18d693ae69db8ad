package minitest.model.call;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import minitest.execution.Execution;
import minitest.model.Kind;
import minitest.model.call.View.Cursor;
import minitest.model.call.View.Shows;
import minitest.model.locks.Monitor;
import org.jspecify.annotations.Nullable;

/** Which objects stand for which others, in one schedule. */
public final class Views {
    /** Iterators and entries are made by the million, and remembering them keeps them alive. */
    private static final int MOST_POSITIONS = 200_000;

    private final Execution execution;
    private final Map<Object, View> views = new IdentityHashMap<>();
    private final Map<Object, List<Object>> wrapped = new IdentityHashMap<>();
    private final Set<Object> accessOrdered = Collections.newSetFromMap(new IdentityHashMap<>());
    private int positions;

    /** While the JDK walks a collection of the program's own: the views that have been made, which it may be walking. */
    @Nullable
    List<View> madeForJdk;

    public Views(Execution execution) {
        this.execution = execution;
    }

    /** Often only a synchronised wrapper has a name, and a race is on what it wraps. */
    public void nameSourceOf(Object thing, String name) {
        View view = views.get(thing);
        if (view != null && view.position() == null) {
            execution.names.suggest(view.root(), "what is behind " + name);
        }
    }

    /** Null if using the thing is nothing to the explorer. */
    @Nullable
    View of(Object thing, ClassInfo type) {
        if (type.kind().holdsElements() || type.kind() == Kind.ITERATOR || type.kind() == Kind.ENTRY) {
            View view = views.get(thing);
            if (view != null) {
                return view;
            }
        }
        return !type.sharing().isWatched() || type.kind() == Kind.ITERATOR ? null : View.ofWhole(thing, type);
    }

    /** Even of something harmless, since a wrapper may add a lock to it. */
    View ofAny(Object thing) {
        ClassInfo type = ClassInfo.of(thing);
        View view = of(thing, type);
        return view == null ? View.ofWhole(thing, type) : view;
    }

    /** The JDK may use the thing, in a way that the model does not follow. */
    void doubt(Object thing, boolean writes, Object what, String line) {
        View view = ofAny(thing);
        if (view.isWatched()) {
            Object guard = view.guard(execution);
            if (!(guard instanceof Monitor monitor && monitor.isMine())) {
                execution.races.doubt(guard == null ? view.root() : guard, writes, what, line);
            }
        }
    }

    void add(Object thing, View view) {
        if (madeForJdk != null) {
            madeForJdk.add(view);
        }
        if (thing != view.root()
                && (view.isWatched() || ClassInfo.of(thing).sharing().isWatched())) {
            // The same key set is handed out every time, and a wrapper may be handed back as it is.
            views.putIfAbsent(thing, view);
        }
    }

    void addCursor(Object iterator, View source, int start) {
        View cursor = source.position() instanceof Cursor ? source : source.at(new Cursor(start));
        if (madeForJdk != null) {
            madeForJdk.add(cursor);
        }
        addPosition(iterator, cursor);
    }

    /** The element has come out of the view: if it is an entry, it is a view of one value. */
    void addIfEntry(@Nullable Object element, View source) {
        if (source.shows() == Shows.ENTRIES
                && element instanceof Map.Entry<?, ?> entry
                && ClassInfo.of(entry).isJdks()) {
            addPosition(entry, source.at(Keys.placeOf(source.root(), entry.getKey())));
        }
    }

    private void addPosition(Object thing, View view) {
        if (++positions > MOST_POSITIONS) {
            views.values().removeIf(known -> known.position() != null);
            positions = 0;
            execution.races.forgetSomething();
        }
        if (view.isWatched()) {
            views.put(thing, view);
        }
    }

    void wrap(Object wrapper, @Nullable Object source) {
        if (source != null
                && source != wrapper
                && (ClassInfo.of(source).sharing().isWatched() || source instanceof OutputStream)) {
            List<Object> sources = wrapped.computeIfAbsent(wrapper, _ -> new ArrayList<>());
            if (sources.stream().noneMatch(known -> known == source)) {
                sources.add(source);
                sources.addAll(wrappedBy(source));
            }
        }
    }

    /** What the object was made from and may still use, as a writer does its stream and a buffer its array. */
    List<Object> wrappedBy(Object wrapper) {
        return wrapped.isEmpty() ? List.of() : wrapped.getOrDefault(wrapper, List.of());
    }

    void orderByAccess(Object map) {
        accessOrdered.add(map);
    }

    boolean isOrderedByAccess(Object map) {
        return !accessOrdered.isEmpty() && accessOrdered.contains(map);
    }
}
