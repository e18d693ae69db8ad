// Expect: failed
// What an initialiser reads depends on when the first use comes.
static final boolean MENDED = false;
static volatile int size = 1;

static class Table {
    static final int[] CELLS = new int[size];
}

void main() throws Exception {
    if (MENDED) size = 2;
    Thread t = Thread.ofPlatform().start(() -> {
        int[] cells = Table.CELLS;
    });
    size = 2;
    if (Table.CELLS.length != 2) throw new AssertionError();
    t.join();
}
