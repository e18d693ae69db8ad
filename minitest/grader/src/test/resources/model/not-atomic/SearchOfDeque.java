// Expect: failed doubted
// ConcurrentLinkedDeque.contains walks the nodes, and can miss a value that is always in the deque.
void main() throws Exception {
    var deque = new ConcurrentLinkedDeque<>(List.of(1, 2));
    Thread other = Thread.ofPlatform().start(() -> {
        deque.addFirst(2);
        deque.pollLast();
    });
    boolean found = deque.contains(2);
    other.join();
    if (!found) throw new AssertionError("missed");
}
