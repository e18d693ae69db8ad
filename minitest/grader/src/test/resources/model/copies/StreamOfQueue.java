// Expect: failed
// A stream's source is read in a step of its own.
void main() throws Exception {
    var queue = new LinkedBlockingQueue<>(List.of(1));
    new Thread(queue::poll).start();
    if (!queue.isEmpty()) {
        assert queue.stream().findFirst().isPresent();
    }
}
