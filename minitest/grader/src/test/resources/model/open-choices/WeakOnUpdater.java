// Expect: failed
// A field updater's weakCompareAndSet may fail with no rival, even through a method reference.
static final boolean MENDED = false;

static class Box {
    volatile int n;
}

interface Swap {
    boolean of(Box b, int from, int to);
}

void main() {
    var n = AtomicIntegerFieldUpdater.newUpdater(Box.class, "n");
    Swap swap = MENDED ? n::compareAndSet : n::weakCompareAndSet;
    if (!swap.of(new Box(), 0, 1)) throw new AssertionError();
}
