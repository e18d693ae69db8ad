// Expect: passed
// Asking a long queue for its size again and again does not use up the steps of a run.
void main() {
    var queue = new LinkedTransferQueue<>(Collections.nCopies(1_500, 1));
    while (queue.size() > 0) queue.poll();
}
