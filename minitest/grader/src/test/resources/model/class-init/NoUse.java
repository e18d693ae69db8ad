// Expect: proved
// JLS 12.4.1: only the declaring class is initialised, and not by a constant, a literal or an array.
static class Base {
    static int n = note("Base");

    static void call() {}
}

static class Sub extends Base {
    static final int K = 3;

    static {
        note("Sub");
    }

    static void own() {}
}

static class Stored {
    static int n;

    static {
        note("Stored");
    }

    static void take(int n) {}
}

static class Called {
    static {
        note("Called");
    }

    static void take(int n) {}
}

void main() throws Exception {
    Object[] unused = {Sub.K, Sub.class, new Sub[1], (Runnable) Sub::own, (Supplier<Sub>) Sub::new};
    Class.forName(Sub.class.getName(), false, Sub.class.getClassLoader());
    same(List.of(), log);
    Sub.n++;
    Sub.call();
    Stored.n = note("value");
    Called.take(note("argument"));
    same(List.of("Base", "value", "Stored", "argument", "Called"), log);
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
