// Expect: passed
// JLS 12.4.2: waiting for another thread's initialisation leaves the interrupt status alone.
static volatile int v;

static class Slow {
    static {
        v++;
        v++;
    }

    static void use() {}
}

void main() throws Exception {
    Thread t = Thread.ofPlatform().start(() -> Slow.use());
    Thread.currentThread().interrupt();
    Slow.use();
    if (!Thread.interrupted() || v != 2) throw new AssertionError();
    t.join();
}
