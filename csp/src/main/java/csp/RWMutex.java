package csp;

import csp.runtime.CspProcess;
import csp.runtime.HeldLock;
import csp.runtime.Op;
import csp.runtime.Wait;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A lock for many readers or one writer, granted in order of asking. So a waiting writer holds back
 * new readers, and a reader that read-locks a second time can deadlock with it. Only a holder may
 * unlock.
 */
public final class RWMutex extends HeldLock implements Locker {
    private final Map<CspProcess, Integer> readers = new LinkedHashMap<>();
    private @Nullable CspProcess writer;

    public RWMutex() {
        super("read-write mutex", null);
    }

    /** With a name for reports. */
    public RWMutex(String name) {
        super("read-write mutex", name);
    }

    /** Waits until there is no reader and no writer. */
    @Override
    public void lock() {
        enter(Op.LOCK, 1);
    }

    @Override
    public void unlock() {
        change(Op.UNLOCK, 1, () -> stopWriting("unlock"));
    }

    /** Waits until no writer holds the lock or is ahead in the queue. */
    public void readLock() {
        enter(Op.READ_LOCK, 1);
    }

    public void readUnlock() {
        change(Op.READ_UNLOCK, 1, this::stopReading);
    }

    /** Read-locks, runs the action, and read-unlocks however the action ends. */
    public void withReadLock(Runnable action) {
        withReadLock(() -> {
            action.run();
            return true;
        });
    }

    /** The same, and returns what the action does. */
    public <T extends @Nullable Object> T withReadLock(Supplier<T> action) {
        readLock();
        try {
            return action.get();
        } finally {
            readUnlock();
        }
    }

    /** Turns the caller's write lock into a read lock, with no gap for another writer. */
    public void downgrade() {
        change(Op.DOWNGRADE, 1, () -> {
            stopWriting("downgrade");
            admit(CspProcess.current(), Op.READ_LOCK, 1);
        });
    }

    @Override
    protected boolean admits(Op op, int amount) {
        return writer == null && (op == Op.READ_LOCK || readers.isEmpty());
    }

    @Override
    protected void admit(CspProcess who, Op op, int amount) {
        if (op == Op.READ_LOCK) {
            readers.merge(who, amount, Integer::sum);
        } else {
            writer = who;
        }
    }

    @Override
    protected List<CspProcess> holders(Wait wait) {
        if (writer != null) {
            return List.of(writer);
        }
        if (wait.op() == Op.LOCK) {
            return new ArrayList<>(readers.keySet());
        }
        Wait first = firstWaiter();
        return first != null && first.op() == Op.LOCK ? List.of(first.proc()) : List.of();
    }

    @Override
    protected Hold holdToWaitOn() {
        CspProcess self = CspProcess.current();
        return inspectQuietly(() -> {
            if (writer != self && !readers.containsKey(self)) {
                throw notHeld("wait on", "read or the write");
            }
            return writer == self ? new Hold(Op.LOCK, 1) : new Hold(Op.READ_LOCK, readers.getOrDefault(self, 0));
        });
    }

    @Override
    protected void releaseHold(Hold hold) {
        if (hold.takenBy() == Op.LOCK) {
            unlock();
        } else {
            change(Op.READ_UNLOCK, hold.times(), () -> readers.remove(CspProcess.current()));
        }
    }

    private void stopWriting(String verb) {
        if (writer != CspProcess.current()) {
            throw notHeld(verb, "write");
        }
        writer = null;
    }

    private void stopReading() {
        if (!readers.containsKey(CspProcess.current())) {
            throw notHeld("read-unlock", "read");
        }
        readers.computeIfPresent(CspProcess.current(), (_, holds) -> holds == 1 ? null : holds - 1);
    }

    private IllegalStateException notHeld(String verb, String mode) {
        return new IllegalStateException(
                "%s cannot %s %s: it does not hold the %s lock".formatted(CspProcess.current(), verb, this, mode));
    }
}
