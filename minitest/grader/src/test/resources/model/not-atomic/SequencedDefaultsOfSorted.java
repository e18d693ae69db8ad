// Expect: race failed crashed doubted
// synchronizedSortedMap/SortedSet inherit pollFirstEntry, firstEntry, removeFirst, removeLast..., which iterate
// unlocked, or make two calls.
void main() throws Exception {
    var map = Collections.synchronizedSortedMap(new TreeMap<>(Map.of(1, 1, 2, 2)));
    Thread other = Thread.ofPlatform().start(map::pollFirstEntry);
    map.pollFirstEntry();
    other.join();
    if (!map.isEmpty()) throw new AssertionError("both took the same entry");
}
