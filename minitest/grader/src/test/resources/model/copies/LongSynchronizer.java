// Expect: proved
// A synchronizer of the program's own keeps all 64 bits of its state.
static final long BIG = 1L << 40;

static class Gate extends AbstractQueuedLongSynchronizer {
    final ConditionObject condition = new ConditionObject();

    protected long tryAcquireShared(long needed) {
        return getState() - needed;
    }

    protected boolean tryReleaseShared(long given) {
        return compareAndSetState(0, given);
    }
}

void main() throws Exception {
    Gate gate = new Gate();
    assert gate.owns(gate.condition) && !gate.tryAcquireSharedNanos(BIG, 5);
    new Thread(() -> gate.releaseShared(2 * BIG)).start();
    gate.acquireShared(BIG);
}
