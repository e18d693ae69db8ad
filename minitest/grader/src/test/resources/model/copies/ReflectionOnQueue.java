// Expect: failed
// A call by reflection is a step.
void main() throws Exception {
    var queue = new LinkedBlockingQueue<>(List.of(1));
    new Thread(queue::poll).start();
    if (!queue.isEmpty()) {
        assert Queue.class.getMethod("peek").invoke(queue) != null;
    }
}
