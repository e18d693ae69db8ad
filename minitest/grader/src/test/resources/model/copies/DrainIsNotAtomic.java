// Expect: failed
// drainTo hands its elements on one at a time.
void main() {
    var from = new ArrayBlockingQueue<>(2, false, List.of(1, 2));
    var to = new LinkedBlockingQueue<Integer>();
    new Thread(() -> from.drainTo(to)).start();
    assert to.size() != 1;
}
