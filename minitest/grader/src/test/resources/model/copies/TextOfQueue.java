// Expect: failed
// The JDK calls toString, and that is a step.
void main() throws Exception {
    var queue = new LinkedBlockingQueue<>(List.of(1));
    new Thread(queue::poll).start();
    if (!queue.isEmpty()) {
        assert String.valueOf(queue).equals("[1]");
    }
}
