// Expect: failed doubted
// The JDK's write after a callback (compute, computeIfAbsent, removeIf...) is fused with the callback's last step,
// so nobody sees the one without the other.
void main() throws Exception {
    var map = new ConcurrentHashMap<Integer, Integer>();
    var loaded = new AtomicBoolean();
    Thread other = Thread.ofPlatform()
            .start(() -> map.computeIfAbsent(1, key -> {
                loaded.set(true);
                return 1;
            }));
    if (loaded.get() && map.get(1) == null) throw new AssertionError("loaded, but not in the map");
    other.join();
}
