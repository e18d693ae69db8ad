// Expect: proved
// JLS 12.4.2, step 3: the thread that is initialising a class sees it as far as it has got.
static class A {
    static int before = 1, seen = B.copy, after = 2;
}

static class B {
    static int copy = A.before * 10 + A.after;
}

void main() throws Exception {
    same(10, A.seen);
    contend();
}

static void same(Object expected, Object actual) {
    if (!expected.equals(actual)) throw new AssertionError(expected + " is not " + actual);
}
/** Gives the search a second schedule. */
static void contend() throws InterruptedException {
    AtomicInteger turns = new AtomicInteger();
    Thread other = new Thread(turns::incrementAndGet);
    other.start();
    turns.incrementAndGet();
    other.join();
}
