// Expect: proved
// Eight threads that share only constants have too many orders to try, and need just one.
enum Size {
    S(1),
    L(2) {
        int twice() {
            return 4;
        }
    };
    final int n;

    Size(int n) {
        this.n = n;
    }

    int twice() {
        return 2 * n;
    }
}

record Point(int x, int y) {
    static final Point ORIGIN = new Point(0, 0);
}

static class Limits {
    static final Duration WAIT = Duration.ofMillis(5);
    static final Object LOCK = new Object();
    static final AtomicInteger COUNT = new AtomicInteger();
    static final Map<String, Size> SIZES = new HashMap<>(Map.of("s", Size.S));
    static final int[] SQUARES = IntStream.range(0, 9).map(n -> n * n).toArray();

    static {
        assert SQUARES.length == 9;
    }
}

void main() throws Exception {
    List<Thread> all = new ArrayList<>();
    for (int i = 0; i < 8; i++)
        all.add(Thread.ofPlatform().start(() -> same(8, Limits.SQUARES[2] + Size.L.twice() + Point.ORIGIN.x())));
    for (Thread one : all) one.join();
}

static void same(Object expected, Object actual) {
    if (!expected.equals(actual)) throw new AssertionError(expected + " is not " + actual);
}
