// Expect: race failed crashed
// A stream reads its source in the terminal operation, here after the lock is given up.
static final boolean MENDED = false;
final List<Integer> list = new ArrayList<>(List.of(1));

void main() throws Exception {
    Thread t = Thread.ofPlatform().start(() -> {
        synchronized (this) {
            list.add(2);
        }
    });
    Stream<Integer> s;
    synchronized (this) {
        s = (MENDED ? List.copyOf(list) : list).stream().map(x -> x + 1);
    }
    s.toList();
    t.join();
}
