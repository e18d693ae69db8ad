// Expect: failed doubted
// Searches that walk a concurrent collection are taken as atomic: values().remove, values().contains,
// ConcurrentHashMap.contains, and contains/remove(Object)/remove*Occurrence of ConcurrentLinkedDeque and -Queue.
void main() throws Exception {
    var map = new ConcurrentHashMap<>(Map.of(1, 1));
    Thread other = Thread.ofPlatform().start(() -> map.put(1, 3));
    map.values().remove(1);
    other.join();
    if (map.isEmpty()) throw new AssertionError("removed a 3");
}
