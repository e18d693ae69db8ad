// Expect: failed
// An iterator holds its first element from the moment that it is made.
void main() throws Exception {
    var queue = new LinkedBlockingQueue<>(List.of(1));
    new Thread(queue::poll).start();
    if (!queue.isEmpty()) {
        assert queue.iterator().hasNext();
    }
}
