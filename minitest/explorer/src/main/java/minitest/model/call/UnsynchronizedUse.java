package minitest.model.call;

import java.util.Map;
import java.util.PriorityQueue;
import minitest.model.Effect;
import minitest.model.Kind;
import minitest.model.call.View.Cursor;
import minitest.model.call.View.Shows;
import org.jspecify.annotations.Nullable;

/**
 * The reads and writes of one call on an unsynchronised object. Whether adding, putting or removing
 * wrote anything is judged afterwards, from the size and the result.
 */
final class UnsynchronizedUse {
    private static final String EVICTS = "removeEldestEntry(Ljava/util/Map$Entry;)Z";

    private final Access access;
    private final View view;
    private final Effect effect;
    private final @Nullable Object[] arguments;
    private final int sizeBefore;

    UnsynchronizedUse(Access access, Effect effect, @Nullable Object[] arguments) {
        this.access = access;
        this.view = access.view();
        this.effect = effect;
        this.arguments = arguments;
        this.sizeBefore = view.sizeOfRoot();
    }

    void before(Kind receiver) {
        if (receiver == Kind.ENTRY && view.position() != null) {
            access.place(view.position(), effect.mayWrite);
            return;
        }
        switch (effect) {
            case NONE, OPEN -> {}
            case DOUBT, DOUBTFUL_READ -> access.doubt(effect.mayWrite);
            case DOUBTFUL_WRITE -> {
                access.structure(false);
                access.doubt(true);
            }
            default -> {
                access.structure(effect == Effect.CHANGE || (effect == Effect.SET && receiver == Kind.ENTRY));
                elementsBefore();
            }
        }
    }

    private void elementsBefore() {
        switch (effect) {
            case SHOW, COMPARE -> access.contents(false);
            case SCAN, FILTER -> {
                if (view.shows() == Shows.ENTRIES) {
                    ArgumentUse.handOutEntries(access);
                } else {
                    access.contents(false);
                }
            }
            case OVERWRITE -> access.contents(true);
            case GET, PUT -> {
                if (view.isIndexed()) {
                    access.element(Argument.number(arguments, 0), false);
                } else if (view.type().kind() == Kind.MAP) {
                    access.value(arguments[0], false);
                }
            }
            case SET -> {
                if (view.isIndexed()) {
                    access.element(
                            view.position() instanceof Cursor at ? at.last : Argument.number(arguments, 0), true);
                }
            }
            case GET_FIRST -> access.element(0, false);
            case GET_LAST -> access.element(view.length() - 1, false);
            default -> {}
        }
    }

    void after(@Nullable Object result) {
        switch (effect) {
            case RESIZE, FILTER, PUT, PUT_ALL -> {
                if (view.sizeOfRoot() != sizeBefore || reorders()) {
                    access.structure(true);
                } else if (effect == Effect.PUT && replaced(result)) {
                    access.value(arguments[0], true);
                } else if (effect == Effect.PUT_ALL) {
                    writeEachOf(arguments[0]);
                }
            }
            case GET -> {
                if (result != null
                        && view.position() == null
                        && access.call().views().isOrderedByAccess(view.root())) {
                    if (arguments.length > 1 && result == arguments[1]) {
                        // The default, or a value that is the same.
                        access.doubt(true);
                    } else {
                        access.structure(true);
                    }
                }
            }
            case GET_ENTRY -> {
                if (result instanceof Map.Entry<?, ?> entry) {
                    access.value(entry.getKey(), false);
                }
            }
            default -> {}
        }
    }

    /** These change the structure and keep the size. */
    private boolean reorders() {
        String name = access.call().method().name;
        if (effect == Effect.RESIZE) {
            return name.equals("addFirst") || name.equals("addLast");
        }
        if (effect == Effect.FILTER) {
            return !name.equals("remove") && view.root() instanceof PriorityQueue<?>;
        }
        return !name.equals("remove")
                && (view.type().ownMethods().contains(EVICTS)
                        || access.call().views().isOrderedByAccess(view.root()));
    }

    private boolean replaced(@Nullable Object result) {
        return switch (access.call().method().name) {
            case "put" -> true;
            case "putIfAbsent" -> result == null;
            case "computeIfAbsent", "remove" -> false;
            case "replace" -> arguments.length == 3 ? Boolean.TRUE.equals(result) : result != null;
            default -> result != null;
        };
    }

    private void writeEachOf(@Nullable Object source) {
        View given = source == null ? null : access.call().views().ofAny(source);
        if (given != null
                && given.root() instanceof Map<?, ?> map
                && given.isReadable()
                && given.window() == null
                && !given.takesSteps()) {
            map.entrySet().forEach(entry -> access.value(entry.getKey(), true));
        } else {
            access.doubt(true);
        }
    }
}
