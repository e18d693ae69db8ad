// Expect: failed doubted
// ConcurrentSkipListMap.pollFirstEntry (and pollLast*, and the set's) is not linearisable: it can remove a key
// after a smaller one came.
void main() throws Exception {
    var map = new ConcurrentSkipListMap<>(Map.of(1, 1, 2, 2));
    var stillThere = new AtomicBoolean();
    Thread other = Thread.ofPlatform().start(() -> {
        map.put(0, 0);
        stillThere.set(map.containsKey(1));
    });
    int polled = map.pollFirstEntry().getKey();
    other.join();
    if (polled == 1 && stillThere.get()) throw new AssertionError("not the first");
}
