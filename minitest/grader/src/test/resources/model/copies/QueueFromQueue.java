// Expect: failed
// One copy's constructor reads another in a step.
void main() throws Exception {
    var queue = new LinkedBlockingQueue<>(List.of(1));
    new Thread(queue::poll).start();
    if (!queue.isEmpty()) {
        assert new PriorityBlockingQueue<>(queue).size() == 1;
    }
}
