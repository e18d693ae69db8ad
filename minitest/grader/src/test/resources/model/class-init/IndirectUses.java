// Expect: passed
// JLS 12.4.1: reflection and method references initialise a class too, in every schedule.
static class Top {
    static {
        note("Top");
    }
}

static class Named extends Top {}

static class Read {
    static int n = note("Read");
}

interface Constants {
    int N = note("Constants");
    int K = 7;
}

static class Built {
    static {
        note("Built");
    }
}

static class Invoked {
    static {
        note("Invoked");
    }

    static void call() {}
}

static class Ensured {
    static {
        note("Ensured");
    }
}

static class Referred {
    static {
        note("Referred");
    }
}

void main() throws Exception {
    Class.forName(Named.class.getName());
    same(1, Read.class.getDeclaredField("n").getInt(null));
    same(1, Constants.class.getField("N").get(null));
    same(7, Constants.class.getField("K").get(null));
    Built.class.getDeclaredConstructor().newInstance();
    Invoked.class.getDeclaredMethod("call").invoke(null);
    MethodHandles.lookup().ensureInitialized(Ensured.class);
    Supplier<Referred> maker = Referred::new;
    maker.get();
    same(List.of("Top", "Read", "Constants", "Built", "Invoked", "Ensured", "Referred"), log);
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
