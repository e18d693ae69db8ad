package minitest.model.call;

import csp.runtime.Op;
import java.util.Vector;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import minitest.execution.Execution;
import minitest.model.call.View.Cursor;
import minitest.model.call.View.Shows;
import minitest.model.locks.Monitor;
import org.jspecify.annotations.Nullable;

/** A walk through a view, on which each element is read only as it is reached. */
record Traversal(Access access, Cursor cursor) {

    /** Wraps the action of a {@code forEach}, which has taken the view's locks already, to learn how far it has got. */
    @SuppressWarnings("unchecked") // The wrappers pass on whatever they are given.
    static Object around(Object action, String type, Access entered) {
        View view = entered.view();
        Access access = entered.call().accessTo(view.unlocked());
        Traversal traversal = new Traversal(access, view.position() instanceof Cursor own ? own : new Cursor(0));
        return switch (type) {
            case "Consumer" ->
                (Consumer<@Nullable Object>) element -> {
                    traversal.reach(element);
                    ((Consumer<@Nullable Object>) action).accept(element);
                    traversal.seek();
                };
            case "BiConsumer" ->
                (BiConsumer<@Nullable Object, @Nullable Object>) (key, value) -> {
                    if (access.isFollowed(false)) {
                        access.value(key, false);
                    }
                    ((BiConsumer<@Nullable Object, @Nullable Object>) action).accept(key, value);
                    traversal.seek();
                };
            default -> action;
        };
    }

    /** The JDK is about to look for another element. */
    void seek() {
        boolean isSnapshot =
                access.isConcurrent() && access.view().type().contract().isAtomic("toArray");
        if (isInSchedule() && cursor.isBound) {
            access.monitors().forEach(this::stepPast);
        } else if (isInSchedule() && !isSnapshot) {
            access.enter(Op.QUERY, access.call().method().name, true);
            measure();
            access.leave();
        }
    }

    private void stepPast(Monitor monitor) {
        Execution execution = access.call().execution();
        execution.step(Op.QUERY, monitor);
        execution.happensBefore.synchronizeWith(monitor);
        execution.did(Op.QUERY, monitor, access.call().method().name);
    }

    /** The JDK is about to ask how many there are. */
    void measure() {
        if (isInSchedule()) {
            for (Monitor monitor : access.monitors()) {
                if (cursor.isBound) {
                    access.call().execution().touch(monitor, false);
                } else {
                    monitor.passThrough();
                }
            }
            cursor.isBound = access.call().receiver() instanceof Vector<?>
                    && access.call().method().mayReplaceResult();
            if (access.isFollowed(false)) {
                access.structure(false);
            }
        }
    }

    void reach(@Nullable Object element) {
        if (!isInSchedule()) {
            return;
        }
        View view = access.view();
        cursor.last = cursor.next++;
        if (view.shows() == Shows.ENTRIES) {
            access.call().views().addIfEntry(element, view);
        } else if (view.isIndexed()) {
            access.element(cursor.last, false);
        } else if (access.isFollowed(false)) {
            access.contents(false);
        }
    }

    /** The walk through the next so many elements, which this one then skips. */
    Traversal split(long count) {
        Traversal prefix = new Traversal(access, new Cursor(cursor.next));
        prefix.cursor.isBound = cursor.isBound;
        cursor.next += (int) count;
        return prefix;
    }

    /** A stream may outlive the schedule that made it. */
    private boolean isInSchedule() {
        return Execution.current() == access.call().execution();
    }
}
