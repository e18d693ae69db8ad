package minitest.explore;

import csp.Csp;
import java.time.Duration;
import minitest.dpor.Touch;

/**
 * Counts how many things are under way at once, so that a check can tell a concurrent answer from a
 * sequential one. Using it is not a step and orders nothing, so it hides no race.
 */
public final class Overlap {
    // Beginnings come to the same in any order, as do ends. So each gets a kind of touch that conflicts with all
    // others.
    private int current;
    private int peak;

    /** Counts as under way for this long on the virtual clock. */
    public void busyFor(Duration duration) {
        begin();
        try {
            Csp.sleep(duration);
        } finally {
            end();
        }
    }

    public synchronized void begin() {
        Explore.touch(this, Touch.TALLY);
        peak = Math.max(peak, ++current);
    }

    public synchronized void end() {
        Explore.touch(this, Touch.READ);
        current--;
    }

    public synchronized int current() {
        Explore.touch(this, Touch.WRITE);
        return current;
    }

    /** The most that were ever under way together. */
    public synchronized int peak() {
        Explore.touch(this, Touch.WRITE);
        return peak;
    }
}
