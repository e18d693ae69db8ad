package minitest.explore;

import java.util.ArrayList;
import java.util.List;
import minitest.dpor.Touch;

/**
 * A check's notes on what happened, from any process. Using it is not a step and orders nothing: a
 * concurrent collection would hide the answer's races, and a plain one would add a race of its own.
 */
public final class Journal<T> {
    private final List<T> entries = new ArrayList<>();

    public synchronized void add(T entry) {
        Explore.touch(this, Touch.WRITE);
        entries.add(entry);
    }

    public synchronized int size() {
        Explore.touch(this, Touch.READ);
        return entries.size();
    }

    /** A copy, in the order they were added. */
    public synchronized List<T> entries() {
        Explore.touch(this, Touch.READ);
        return new ArrayList<>(entries);
    }
}
