// Expect: proved
// JLS 12.4.2: the first use gets the cause, and later ones and subclasses find the class erroneous.
static class Broken {
    static int n = Integer.parseInt("x");
}

static class Heir extends Broken {}

static class LateHeir extends Broken {
    static {
        note("LateHeir");
    }
}

static class Fatal {
    static {
        if (true) throw new InternalError();
    }
}

static String thrownBy(Runnable use) {
    try {
        use.run();
        return "nothing";
    } catch (Error e) {
        return e.getClass().getSimpleName();
    }
}

void main() throws Exception {
    same("ExceptionInInitializerError", thrownBy(() -> new Heir()));
    same("NoClassDefFoundError", thrownBy(Heir::new));
    same("NoClassDefFoundError", thrownBy(() -> Broken.n++));
    same("NoClassDefFoundError", thrownBy(() -> new LateHeir()));
    same("InternalError", thrownBy(Fatal::new));
    same(List.of(), log);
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
