// Expect: failed
// The initialiser reads a thread-local of whichever thread comes first.
static final ThreadLocal<String> WHO = new ThreadLocal<>();

static class Cache {
    static final String FOR = WHO.get();
}

void main() throws Exception {
    both(
            () -> {
                WHO.set("a");
                Cache.FOR.length();
            },
            () -> {
                WHO.set("b");
                Cache.FOR.length();
            });
    same("a", Cache.FOR);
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
