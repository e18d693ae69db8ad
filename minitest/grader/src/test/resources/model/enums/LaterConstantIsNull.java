// Expect: proved
// While an enum is being initialised, its later constants are not there yet.
enum Step {
    FIRST,
    SECOND;
    final boolean sawSecond = hasSecond();

    static boolean hasSecond() {
        return SECOND != null;
    }
}

void main() throws Exception {
    same(false, Step.FIRST.sawSecond);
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
