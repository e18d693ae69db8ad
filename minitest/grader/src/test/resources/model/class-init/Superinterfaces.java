// Expect: proved
// JVMS 5.5: the superclass, then each superinterface with a default method after its own.
interface Root {
    int X = note("Root");

    default void a() {}
}

interface Plain extends Root {
    int X = note("Plain");
}

interface Leaf extends Plain {
    int X = note("Leaf");

    private void b() {}
}

interface Other {
    int X = note("Other");

    default void c() {}
}

interface Above {
    int X = note("Above");

    default void d() {}
}

interface Below extends Above {
    int Y = note("Below");
}

static class Base {
    static {
        note("Base");
    }
}

static class Made extends Base implements Leaf, Other {
    static {
        note("Made");
    }
}

void main() throws Exception {
    new Made();
    int y = Below.Y;
    same(List.of("Base", "Root", "Leaf", "Other", "Made", "Below"), log);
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
