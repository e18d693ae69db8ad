// Expect: failed
// park may return for no reason.
static final boolean MENDED = false;
volatile boolean ready;

void main() throws Exception {
    Thread t = Thread.ofPlatform().start(() -> {
        do LockSupport.park(this);
        while (MENDED && !ready);
        if (!ready) throw new AssertionError();
    });
    ready = true;
    LockSupport.unpark(t);
    t.join();
}
