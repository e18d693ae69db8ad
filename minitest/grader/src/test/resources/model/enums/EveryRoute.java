// Expect: passed
// Each way to the constants initialises the enum, and finds the same objects.
enum A {
    X;

    {
        note("A");
    }
}

enum B {
    X;

    {
        note("B");
    }
}

enum C {
    X;

    {
        note("C");
    }
}

enum D {
    X;

    {
        note("D");
    }
}

enum E {
    X;

    {
        note("E");
    }
}

void main() throws Exception {
    Object a = Enum.valueOf(A.class, "X"),
            b = EnumSet.allOf(B.class).iterator().next(),
            c = C.class.getEnumConstants()[0];
    EnumMap<D, Integer> map = new EnumMap<>(D.class);
    Object e = E.valueOf("X");
    same(List.of("A", "B", "C", "D", "E"), log);
    map.put(D.X, 1);
    same(
            List.of(A.X, B.X, C.X, D.X, E.X),
            List.of(a, b, c, map.keySet().iterator().next(), e));
    same(
            1,
            switch (a) {
                case A.X -> 1;
                default -> 2;
            });
    contend();
}

static final List<String> log = new ArrayList<>();

static int note(String name) {
    log.add(name);
    return 1;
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
