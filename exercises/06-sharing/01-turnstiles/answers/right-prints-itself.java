import static csp.Csp.*;

import module java.base;
import csp.*;

// A printf for debugging calls the synchronized toString while it holds the console's lock.
class Turnstiles {
    private int inside;
    private int busiest;

    void enter() {
        synchronized (this) {
            inside++;
            busiest = Math.max(busiest, inside);
        }
        System.out.printf("enter: %s%n", this);
    }

    synchronized void leave() {
        inside--;
    }

    synchronized int inside() {
        return inside;
    }

    synchronized int busiest() {
        return busiest;
    }

    @Override
    public synchronized String toString() {
        return inside + " inside";
    }
}
