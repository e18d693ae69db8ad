package minitest.model;

import csp.runtime.Op;
import minitest.execution.Execution;
import minitest.model.Nature.Locking;
import minitest.model.locks.Monitor;
import minitest.race.RaceDetector;
import minitest.race.RaceDetector.Part;
import org.jspecify.annotations.Nullable;

/** One call's use of one view, in the explorer's terms: steps, locks, and reads and writes of the root. */
record Access(Execution execution, View view, Signature method, String line) {

    /** Takes the step, if the view is thread-safe, and its locks. The caller must {@link #leave}. */
    void enter(boolean writes, boolean inBulk) {
        Op op = !writes ? Op.QUERY : method.isAttempt ? Op.POLL : Op.UPDATE;
        for (Object lock : view.locks()) {
            Monitor monitor = Monitor.of(execution, lock);
            execution.step(op, monitor);
            monitor.seize();
            execution.synchronizeWith(monitor);
            execution.did(op, monitor, method.name);
        }
        if (view.nature().sharing() == Sharing.CONCURRENT) {
            stepOnRoot(op, inBulk);
        }
    }

    /** Takes the locks after leaving, with no step if nobody else has. */
    void lockAgain() {
        view.locks().forEach(lock -> Monitor.of(execution, lock).seize());
        publish();
    }

    void leave() {
        if (!view.locks().isEmpty() && !execution.isOver()) {
            publish();
            view.locks().forEach(lock -> Monitor.of(execution, lock).letGo());
        }
    }

    /** What the process has done since it entered was done under the locks. */
    void publish() {
        for (Object lock : view.locks()) {
            execution.synchronizeWith(Monitor.of(execution, lock));
        }
    }

    void stepOnRoot(Op op, boolean inBulk) {
        Nature nature = view.nature();
        boolean writes = op != Op.QUERY;
        if (nature.family() != Family.ATOMIC && nature.locking() != Locking.WHOLE) {
            if (inBulk) {
                doubt(writes);
            } else {
                memory().atomically(view.root(), writes, line);
            }
        }
        execution.step(op, view.root());
        if (writes && nature.locking() != Locking.NEVER) {
            Monitor.awaitFreeInside(execution, view.root());
        }
        execution.did(op, view.root(), method.name);
    }

    /** Whether the root's memory is followed. If it is not known what the root is, this notes the doubt. */
    boolean isFollowed(boolean writes) {
        if (view.nature().sharing() == Sharing.UNKNOWN) {
            doubt(writes);
        }
        return view.nature().sharing() == Sharing.UNSAFE;
    }

    void doubt(boolean writes) {
        memory().doubt(view.root(), writes, method, line);
    }

    void structure(boolean writes) {
        if (writes) {
            memory().write(view.root(), Part.STRUCTURE, line);
        } else if (view.nature().family() != Family.ARRAY) {
            memory().read(view.root(), Part.STRUCTURE, line);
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
            memory().range(view.root(), Math.min(first, last), Math.max(first, last) + 1, writes, line);
        }
    }

    void value(@Nullable Object key, boolean writes) {
        if (!Keys.isExact(view.root(), key)) {
            doubt(writes);
        }
        place(Keys.placeOf(view.root(), key), writes);
    }

    void place(Object place, boolean writes) {
        if (writes) {
            memory().write(view.root(), place, line);
        } else {
            memory().read(view.root(), place, line);
        }
    }

    /** All the elements that the view shows. */
    void contents(boolean writes) {
        if (view.isIndexed()) {
            elements(0, Integer.MAX_VALUE, writes);
        } else if (view.nature().family() == Family.MAP && view.shows() != View.Shows.KEYS) {
            if (view.window() == null) {
                memory().all(view.root(), writes, line);
            } else {
                doubt(writes);
            }
        }
    }

    private RaceDetector memory() {
        return execution.memory();
    }
}
