package minitest.model.call;

import java.util.List;
import java.util.Spliterator;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import minitest.execution.Execution;
import minitest.model.Kind;
import minitest.model.Sharing;
import minitest.model.call.View.Cursor;
import minitest.model.call.View.Shows;
import org.jspecify.annotations.Nullable;

/** Notes what a call's result has to do with its receiver and its arguments. */
record Results(Invocation call) {
    /**
     * Returns what the program should get in place of the result.
     *
     * @param receiver null if it is not watched
     */
    Object relate(Object result, @Nullable View receiver) {
        @Nullable Object[] arguments = call.arguments();
        switch (call.contract().result()) {
            case UNRELATED -> {}
            case WRAPPER -> wrap(result);
            case LATE_BINDING -> {
                return StreamSupport.intStream(() -> bind((IntStream) result), Spliterator.ORDERED, false);
            }
            case LINKED_MAP -> {
                if (receiver == null
                        ? arguments.length == 3 && Boolean.TRUE.equals(arguments[2])
                        : call.views().isOrderedByAccess(receiver.root())) {
                    call.views().orderByAccess(result);
                }
            }
            case FILLED_ARRAY -> {
                if (result == arguments[0] || call.method().takesFunction) {
                    fill(call.accessTo(call.views().ofAny(result)), receiver);
                }
            }
            case UNORDERED -> {
                if (ClassInfo.of(result).sharing() == Sharing.CONCURRENT) {
                    // A stream has collected into it.
                    call.execution().happensBefore.release(result);
                }
                return FixedOrder.of(result, call);
            }
            default -> {
                Object source = call.method().hasReceiver() ? call.receiver() : arguments[0];
                return source == null
                        ? result
                        : viewOf(receiver == null ? call.views().ofAny(source) : receiver, result);
            }
        }
        return result;
    }

    private Spliterator.OfInt bind(IntStream stream) {
        if (call.receiver() != null && Execution.current() == call.execution()) {
            call.views().doubt(call.receiver(), false, call.method(), call.line());
        }
        return stream.spliterator();
    }

    private Object viewOf(View source, Object result) {
        @Nullable Object[] all = call.arguments();
        View view = switch (call.contract().result()) {
            case PART -> partOf(source, result);
            case REVERSED -> source.reversed();
            case KEYS -> source.showing(Shows.KEYS);
            case ENTRIES -> source.showing(Shows.ENTRIES);
            case UNMODIFIABLE -> source.unmodifiable();
            case SYNCHRONIZED -> source.lockedBy(result);
            default -> source;
        };
        if (call.method().mayReplaceResult()) {
            Access access = call.accessTo(view.at(null));
            if (view.shows() == Shows.ENTRIES && access.isFollowed(false)) {
                // Such as by Map.Entry.comparingByValue().
                access.doubt(false);
            }
            return view.isWatched() ? WatchedSpliterator.watch(result, new Traversal(access, new Cursor(0))) : result;
        }
        if (ClassInfo.of(result).kind() == Kind.ITERATOR) {
            call.views().addCursor(result, view, all.length == 1 && all[0] instanceof Integer start ? start : 0);
        } else {
            call.views().add(result, view);
        }
        return result;
    }

    private View partOf(View source, Object result) {
        @Nullable Object[] all = call.arguments();
        if (result instanceof List<?> list) {
            return source.part(Argument.number(all, 0), Argument.number(all, 1), list::size);
        }
        if (call.method().hasReceiver()) {
            return source.part(0, 0, () -> 0);
        }
        return all.length >= 3 && all[1] instanceof Integer from && all[2] instanceof Integer to
                ? source.part(from, to, () -> to - from)
                : source;
    }

    private static void fill(Access array, @Nullable View source) {
        if (source != null
                && (source.isIndexed() || (source.type().sharing() == Sharing.UNSAFE && source.window() == null))) {
            // One element more is written, to mark the end.
            array.elements(0, source.length() + 1, true);
        } else {
            array.doubt(true);
        }
    }

    private void wrap(Object result) {
        Object receiver = call.receiver();
        if (receiver != null && (result.getClass().isArray() || result instanceof StringBuffer)) {
            // It has handed out what it keeps its data in.
            call.views().wrap(receiver, result);
        } else {
            call.views().wrap(result, receiver);
            for (Object argument : call.arguments()) {
                call.views().wrap(result, argument);
            }
        }
    }
}
