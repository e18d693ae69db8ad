// Expect: race failed
// A release fence orders only the writes that come before it.
static final boolean MENDED = false;
int data;

void main() throws Exception {
    var flag = new AtomicBoolean();
    Thread t = Thread.ofPlatform().start(() -> {
        VarHandle.releaseFence();
        data = 1;
        if (MENDED) VarHandle.releaseFence();
        flag.setOpaque(true);
    });
    if (flag.getAcquire() && data != 1) throw new AssertionError();
    t.join();
}
