package csp.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A lock that one process holds at a time and that only its holder may release. */
public abstract class OwnedLock extends HeldLock {
    private final boolean reentrant;
    private @Nullable CspProcess holder;
    private int holds;

    protected OwnedLock(String kind, @Nullable String name, boolean reentrant) {
        super(kind, name);
        this.reentrant = reentrant;
    }

    @Override
    protected final boolean admits(Op op, int amount) {
        return holder == null;
    }

    @Override
    protected final void admit(CspProcess who, Op op, int amount) {
        holder = who;
        holds += amount;
    }

    @Override
    protected final boolean isReentry(CspProcess who) {
        return reentrant && holder == who;
    }

    @Override
    protected final List<CspProcess> holders(Wait wait) {
        return holder == null ? List.of() : List.of(holder);
    }

    protected final void release() {
        release(1);
    }

    /** How many times the caller holds this lock. */
    protected final int holdCount() {
        return inspectQuietly(() -> holder == CspProcess.current() ? holds : 0);
    }

    @Override
    protected final Hold holdToWaitOn() {
        int held = holdCount();
        if (held == 0) {
            throw notHeld("wait on");
        }
        return new Hold(Op.LOCK, held);
    }

    @Override
    protected final void releaseHold(Hold hold) {
        release(hold.times());
    }

    protected final boolean isHeld() {
        return inspectQuietly(() -> holder != null);
    }

    /** Takes the lock if it is free, without that being a step. */
    protected final boolean takeQuietly() {
        return inspectQuietly(() -> pass(CspProcess.current(), Op.LOCK, 1));
    }

    protected final void releaseQuietly() {
        changeQuietly(() -> drop(1));
    }

    private void release(int count) {
        change(Op.UNLOCK, count, () -> drop(count));
    }

    private void drop(int count) {
        if (holder != CspProcess.current()) {
            throw notHeld("unlock");
        }
        holds -= count;
        if (holds == 0) {
            holder = null;
        }
    }

    private IllegalStateException notHeld(String verb) {
        String state = holder == null ? "it is not locked" : holder + " holds it";
        return new IllegalStateException("%s cannot %s %s: %s".formatted(CspProcess.current(), verb, this, state));
    }
}
