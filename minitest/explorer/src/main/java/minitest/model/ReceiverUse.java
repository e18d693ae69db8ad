package minitest.model;

import java.util.Map;
import java.util.PriorityQueue;
import minitest.model.View.Cursor;
import minitest.model.View.Shows;
import org.jspecify.annotations.Nullable;

/**
 * The reads and writes of one call on an unsynchronised object. Whether adding, putting or removing
 * wrote anything is judged afterwards, from the size and the result.
 */
final class ReceiverUse {
    private static final String EVICTS = "removeEldestEntry(Ljava/util/Map$Entry;)Z";

    private final Access access;
    private final View view;
    private final Effect effect;
    private final @Nullable Object[] arguments;
    private final int sizeBefore;

    ReceiverUse(Access access, Effect effect, @Nullable Object[] arguments) {
        this.access = access;
        this.view = access.view();
        this.effect = effect;
        this.arguments = arguments;
        this.sizeBefore = view.sizeOfRoot();
    }

    void before(Family receiver) {
        if (receiver == Family.ENTRY && view.position() != null) {
            access.place(view.position(), effect.mayWrite);
            return;
        }
        switch (effect) {
            case NONE, OPEN -> {}
            case DOUBT, DOUBTFUL_READ -> {
                if (receiver == Family.CALENDAR) {
                    access.structure(false);
                }
                access.doubt(effect.mayWrite);
            }
            default -> {
                access.structure(effect == Effect.CHANGE || (effect == Effect.SET && receiver == Family.ENTRY));
                elementsBefore();
            }
        }
    }

    private void elementsBefore() {
        switch (effect) {
            case SCAN, SIFT -> {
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
                } else if (view.nature().family() == Family.MAP) {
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
            case RESIZE, SIFT, PUT, PUT_ALL -> {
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
                        && Views.in(access.execution()).isOrderedByAccess(view.root())) {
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
        String name = access.method().name;
        if (effect == Effect.RESIZE) {
            return name.equals("addFirst") || name.equals("addLast");
        }
        if (effect == Effect.SIFT) {
            return access.method().isBulk && view.root() instanceof PriorityQueue<?>;
        }
        return !name.equals("remove")
                && (view.nature().ownMethods().contains(EVICTS)
                        || Views.in(access.execution()).isOrderedByAccess(view.root()));
    }

    private boolean replaced(@Nullable Object result) {
        return switch (access.method().name) {
            case "put" -> true;
            case "putIfAbsent" -> result == null;
            case "computeIfAbsent", "remove" -> false;
            case "replace" -> arguments.length == 3 ? Boolean.TRUE.equals(result) : result != null;
            default -> result != null;
        };
    }

    private void writeEachOf(@Nullable Object source) {
        if (source != null
                && FixedOrder.original(source) instanceof Map<?, ?> map
                && (Nature.of(map).sharing() == Sharing.UNSAFE || FixedOrder.isImmutable(map))) {
            map.entrySet().forEach(entry -> access.value(entry.getKey(), true));
        } else {
            access.doubt(true);
        }
    }
}
