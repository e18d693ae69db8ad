// Expect: deadlock
// removeIf tests the elements under the list's lock, which add needs too.
static final boolean MENDED = false;
final Object lock = new Object();

void main() throws Exception {
    var list = new CopyOnWriteArrayList<>(List.of(1));
    Thread t = Thread.ofPlatform()
            .start(() -> list.removeIf(x -> {
                synchronized (lock) {
                    return false;
                }
            }));
    synchronized (MENDED ? this : lock) {
        list.add(2);
    }
    t.join();
}
