// Expect: race
// A compare-and-exchange that only releases does not acquire the last holder's writes.
static final boolean MENDED = false;
final AtomicInteger held = new AtomicInteger();
int n;

void add() {
    while ((MENDED ? held.compareAndExchangeAcquire(0, 1) : held.compareAndExchangeRelease(0, 1)) != 0)
        Thread.onSpinWait();
    n++;
    held.set(0);
}

void main() throws Exception {
    Thread t = Thread.ofPlatform().start(this::add);
    add();
    t.join();
}
