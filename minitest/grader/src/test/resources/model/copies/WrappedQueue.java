// Expect: failed
// A wrapper's call on the queue is a step.
void main() throws Exception {
    var queue = new LinkedBlockingQueue<>(List.of(1));
    Collection<Integer> view = Collections.unmodifiableCollection(queue);
    new Thread(queue::poll).start();
    if (!queue.isEmpty()) {
        assert view.contains(1);
    }
}
