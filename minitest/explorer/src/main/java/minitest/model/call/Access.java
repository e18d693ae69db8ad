package minitest.model.call;

import csp.runtime.Op;
import java.util.List;
import minitest.model.Kind;
import minitest.model.Locking;
import minitest.model.Result;
import minitest.model.Sharing;
import minitest.model.locks.Monitor;
import minitest.race.RaceDetector;
import minitest.race.RaceDetector.Part;
import org.jspecify.annotations.Nullable;

/** One call's use of one view, in the explorer's terms: steps, locks, and reads and writes of the root. */
record Access(Invocation call, View view) {
    /**
     * Takes the step, if the view is thread-safe, and its monitors. The caller must {@link #leave}.
     *
     * @param name the method that a trace says is called
     * @param atomic false if others could get in part of the way through
     */
    void enter(Op op, String name, boolean atomic) {
        // Before the step, which orders the caller after all who have been there.
        Object guard = view.guard(call.execution());
        if (!atomic) {
            mayBeOvertaken(op != Op.QUERY);
        } else if (guard != null && (op != Op.QUERY || view.type().kind() != Kind.ATOMIC)) {
            races().atomically(guard, op != Op.QUERY, call.line());
        }
        for (Monitor monitor : monitors()) {
            call.execution().step(op, monitor);
            monitor.lockQuietly();
            call.execution().happensBefore.synchronizeWith(monitor);
            call.execution().did(op, monitor, name);
        }
        if (isConcurrent()) {
            call.stepOn(view.root(), op, name);
            if (takesPrivateLock(op)
                    && Monitor.inside(call.execution(), view.root()).passThrough()) {
                synchronize();
            }
        }
    }

    void leave() {
        if (!view.locks().isEmpty() && !call.execution().isOver()) {
            synchronize();
            monitors().forEach(Monitor::unlockQuietly);
        }
    }

    /** Orders the process as if it used the view again now. */
    void synchronize() {
        monitors().forEach(call.execution().happensBefore::synchronizeWith);
        if (isConcurrent()) {
            call.execution().happensBefore.acquire(view.root());
        }
    }

    /** A doubt, if another process could use the view at about this time. None can get past a monitor that this one holds. */
    void mayBeOvertaken(boolean writes) {
        Object guard = view.guard(call.execution());
        if (guard != null && !(guard instanceof Monitor monitor && monitor.isMine())) {
            races().doubt(guard, writes, call.method(), call.line());
        }
    }

    /** Changes take it, and so do the reads of a copy-on-write list's views, which must see whether they are stale. */
    private boolean takesPrivateLock(Op op) {
        if (view.type().contract().lockingOf(call.contract()) != Locking.PRIVATE) {
            return false;
        }
        return op != Op.QUERY
                || (view.type().kind() == Kind.LIST
                        && view.position() == null
                        && (view.window() != null
                                || call.contract().result() == Result.PART
                                || (call.receiver() instanceof List<?> list
                                        && list != view.root()
                                        && call.views().ofAny(list).root() == view.root())));
    }

    boolean isConcurrent() {
        return view.type().sharing() == Sharing.CONCURRENT;
    }

    List<Monitor> monitors() {
        return view.locks().isEmpty()
                ? List.of()
                : view.locks().stream()
                        .map(lock -> Monitor.of(call.execution(), lock))
                        .toList();
    }

    /** Whether the root's memory is followed. If it is not known what the root is, this notes the doubt. */
    boolean isFollowed(boolean writes) {
        if (view.type().sharing() == Sharing.UNKNOWN) {
            call.notFollowed();
        } else if (view.type().sharing() == Sharing.OPAQUE) {
            doubt(writes);
        }
        return view.type().sharing() == Sharing.UNSAFE;
    }

    void doubt(boolean writes) {
        races().doubt(view.root(), writes, call.method(), call.line());
    }

    void structure(boolean writes) {
        if (writes || view.type().kind() != Kind.ARRAY) {
            place(Part.STRUCTURE, writes);
        }
    }

    void element(int index, boolean writes) {
        elements(index, index + 1, writes);
    }

    /** Whatever is out of bounds is left for the real call to complain of. */
    void elements(int from, int to, boolean writes) {
        int start = Math.max(0, from);
        int end = Math.min(to, view.length());
        if (view.isIndexed() && start < end) {
            int first = view.indexInRoot(start);
            int last = view.indexInRoot(end - 1);
            races().range(view.root(), Math.min(first, last), Math.max(first, last) + 1, writes, call.line());
        }
    }

    void value(@Nullable Object key, boolean writes) {
        if (!Keys.isExact(view.root(), key)) {
            doubt(writes);
        }
        place(Keys.placeOf(view.root(), key), writes);
    }

    void place(Object place, boolean writes) {
        races().use(view.root(), place, writes, call.line());
    }

    /** All the elements that the view shows. */
    void contents(boolean writes) {
        if (view.isIndexed()) {
            elements(0, Integer.MAX_VALUE, writes);
        } else if (view.type().kind() == Kind.MAP && view.shows() != View.Shows.KEYS) {
            if (view.window() == null) {
                races().all(view.root(), writes, call.line());
            } else {
                doubt(writes);
            }
        }
    }

    private RaceDetector races() {
        return call.execution().races;
    }
}
