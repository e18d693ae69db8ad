// Expect: proved
// Whatever a constructor lets escape is the constant, and its state starts afresh.
static final List<Object> SEEN = new ArrayList<>();

enum Kind {
    PLAIN,
    BODY(2) {
        int own;
        final Supplier<Object> me = () -> this;

        {
            SEEN.add(this);
        }

        Object self() {
            same(0, own++);
            return me.get();
        }
    };

    class Inner {
        Object outer() {
            return Kind.this;
        }
    }

    final Inner inner = new Inner();
    int early, uses;

    Kind() {
        early = 7;
        this(1);
        SEEN.add(this);
    }

    Kind(int n) {
        SEEN.add(this);
    }

    Object self() {
        return this;
    }
}

void main() throws Exception {
    for (Kind kind : Kind.values()) {
        same(kind, kind.inner.outer());
        same(kind, kind.self());
        same(0, kind.uses++);
    }
    same(7, Kind.PLAIN.early);
    same(List.of(Kind.PLAIN, Kind.PLAIN, Kind.BODY, Kind.BODY), SEEN);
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
