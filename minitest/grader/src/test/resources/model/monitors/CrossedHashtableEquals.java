// Expect: deadlock
// Hashtable.equals holds its own monitor while it asks the other table.
static final boolean MENDED = false;

void main() throws Exception {
    var a = new Hashtable<>(Map.of(1, 1));
    var b = new Hashtable<>(Map.of(1, 1));
    Thread t = Thread.ofPlatform().start(() -> a.equals(b));
    boolean same = MENDED ? a.equals(b) : b.equals(a);
    t.join();
}
