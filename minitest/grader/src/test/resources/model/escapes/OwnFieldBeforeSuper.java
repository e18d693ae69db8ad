// Expect: proved
// Writes to the new object before super() are its own business.
static class Box {
    int n;
    volatile double d;
    final String s;

    Box(boolean big) {
        n = big ? 9 : 1;
        d = 2;
        s = "s";
        if (big) {
            n = 10;
        }
        super();
        n++;
    }
}

void main() throws Exception {
    both(() -> same(11, new Box(true).n), () -> same(2, new Box(false).n));
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}

static void same(Object expected, Object actual) {
    if (!expected.equals(actual)) throw new AssertionError(expected + " is not " + actual);
}
