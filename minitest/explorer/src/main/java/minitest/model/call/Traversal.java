package minitest.model.call;

import csp.runtime.Op;
import minitest.execution.Execution;
import minitest.model.call.View.Cursor;
import minitest.model.call.View.Shows;
import minitest.model.locks.Monitor;
import org.jspecify.annotations.Nullable;

/** A walk through a view, on which each element is read only as it is reached. */
record Traversal(Access access, Cursor cursor) {

    /** The JDK is about to look for another element. */
    void seek() {
        boolean isSnapshot =
                access.isConcurrent() && access.view().type().contract().isAtomic("toArray");
        if (isInSchedule() && !isSnapshot) {
            access.enter(Op.QUERY, access.call().method().name, true);
            measure();
            access.leave();
        }
    }

    /** The JDK is about to ask how many there are. */
    void measure() {
        if (isInSchedule()) {
            access.monitors().forEach(Monitor::passThrough);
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
        cursor.next += (int) count;
        return prefix;
    }

    /** A stream may outlive the schedule that made it. */
    private boolean isInSchedule() {
        return Execution.current() == access.call().execution();
    }
}
