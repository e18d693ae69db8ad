package minitest.model;

import minitest.model.View.Cursor;
import org.jspecify.annotations.Nullable;

/** Notes what a call's result has to do with its receiver and its arguments. */
record Results(Invocation call) {

    /**
     * Returns what the program should get in place of the result.
     *
     * @param receiver null if it is not watched
     */
    Object relate(Object result, @Nullable View receiver, Effect effect) {
        @Nullable Object[] arguments = call.arguments();
        switch (call.method().result) {
            case VIEW -> {
                return receiver != null && (effect == Effect.OPEN || effect == Effect.PEEK)
                        ? viewOf(receiver, result)
                        : result;
            }
            case WRAPPER -> {
                return arguments[0] == null ? result : viewOf(call.views().ofAny(arguments[0]), result);
            }
            case KEEPER -> keep(result);
            case LINKED_MAP -> {
                if (receiver == null
                        ? call.method().isConstructor() && Boolean.TRUE.equals(arguments[2])
                        : call.views().isOrderedByAccess(receiver.root())) {
                    call.views().orderByAccess(result);
                }
            }
            case FILLED_ARRAY -> {
                if (result == arguments[0]) {
                    fill(call.accessTo(call.views().ofAny(result)), receiver);
                }
            }
            case GENERATED_ARRAY -> fill(call.accessTo(call.views().ofAny(result)), receiver);
            case COLLECTED -> {
                if (Nature.of(result).sharing() == Sharing.CONCURRENT) {
                    call.execution().release(result);
                }
            }
            case UNRELATED -> {}
        }
        return result;
    }

    private Object viewOf(View source, Object result) {
        View view = Views.derive(source, call.method(), call.arguments(), result);
        if (call.method().mayReplaceResult()) {
            Access access = call.accessTo(view.at(null));
            if (view.shows() == View.Shows.ENTRIES && access.isFollowed(false)) {
                // Such as by Map.Entry.comparingByValue().
                access.doubt(false);
            }
            return view.isWatched() ? WatchedSpliterator.watch(result, new Traversal(access, new Cursor(0))) : result;
        }
        if (Nature.of(result).family() == Family.CURSOR) {
            boolean startsLater = call.method().name.equals("listIterator") && call.arguments().length == 1;
            call.views().addCursor(result, view, startsLater ? Argument.number(call.arguments(), 0) : 0);
        } else {
            call.views().add(result, view);
        }
        return result;
    }

    private static void fill(Access array, @Nullable View source) {
        if (source != null
                && (source.isIndexed() || (source.nature().sharing() == Sharing.UNSAFE && source.window() == null))) {
            // One element more is written, to mark the end.
            array.elements(0, source.length() + 1, true);
        } else {
            array.doubt(true);
        }
    }

    private void keep(Object result) {
        Object receiver = call.receiver();
        if (receiver != null && result.getClass().isArray()) {
            call.views().keep(receiver, result);
        } else {
            call.views().keep(result, receiver);
            for (Object argument : call.arguments()) {
                call.views().keep(result, argument);
            }
        }
    }
}
