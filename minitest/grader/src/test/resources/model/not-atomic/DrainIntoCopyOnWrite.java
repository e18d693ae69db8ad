// Expect: passed doubted
// The explorer blocks for real: a copied queue calls list.add (JDK's real monitor) unhooked, while another thread
// is at a step inside list.removeIf.
void main() throws Exception {
    var queue = new LinkedTransferQueue<>(List.of(1));
    var list = new CopyOnWriteArrayList<>(List.of(1, 2));
    Thread other = Thread.ofPlatform().start(() -> list.removeIf(n -> queue.size() > 5));
    queue.drainTo(list);
    other.join();
}
