// Expect: passed
// The views of a synchronised map lock the map.
int visits;

void main() throws Exception {
    var map = Collections.synchronizedMap(new TreeMap<>(Map.of(1, 1)));
    Thread t = Thread.ofPlatform().start(() -> map.values().forEach(v -> visits++));
    synchronized (map) {
        visits++;
    }
    t.join();
    if (visits != 2) throw new AssertionError();
}
