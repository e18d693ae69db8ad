// Expect: passed
// An acquiring weak compare-and-set in a loop and a releasing write make a lock.
final AtomicBoolean held = new AtomicBoolean();
int n;

void add() {
    while (!held.weakCompareAndSetAcquire(false, true)) Thread.onSpinWait();
    n++;
    held.setRelease(false);
}

void main() throws Exception {
    Thread t = Thread.ofPlatform().start(this::add);
    add();
    t.join();
    if (n != 2) throw new AssertionError();
}
