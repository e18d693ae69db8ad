// Expect: failed doubted
// LinkedBlockingQueue.size takes no lock, so it sees removeIf half done.
void main() throws Exception {
    var queue = new LinkedBlockingQueue<>(List.of(1, 2));
    Thread other = Thread.ofPlatform().start(() -> queue.removeIf(n -> true));
    int size = queue.size();
    other.join();
    if (size == 1) throw new AssertionError("half");
}
