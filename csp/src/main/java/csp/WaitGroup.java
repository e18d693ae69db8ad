package csp;

import csp.runtime.Op;
import csp.runtime.Synchronizer;

/**
 * A count of unfinished work. Add before starting the work, or {@link #await} may find the count at
 * zero too early. It can be used again once it has reached zero.
 */
public final class WaitGroup extends Synchronizer {
    private int count;

    public WaitGroup() {
        super("wait group", null);
    }

    /** With a name for reports. */
    public WaitGroup(String name) {
        super("wait group", name);
    }

    /** Throws {@link IllegalStateException} if that would take the count below zero. */
    public void add(int amount) {
        change(Op.ADD, amount, () -> count(amount));
    }

    /** Takes one off the count. */
    public void done() {
        change(Op.DONE, 1, () -> count(-1));
    }

    /** Waits until the count is zero. Every waiter wakes. */
    public void await() {
        enter(Op.AWAIT, 0);
    }

    @Override
    protected boolean admits(Op op, int amount) {
        return count == 0;
    }

    private void count(int amount) {
        int sum = Math.addExact(count, amount);
        if (sum < 0) {
            throw new IllegalStateException(this + " went below zero: more was done than was added");
        }
        count = sum;
    }
}
