// Expect: failed
// A LinkedTransferQueue takes no lock, so its toArray may show what was never there at once.
void main() {
    var queue = new LinkedTransferQueue<>(List.of(1, 2));
    new Thread(() -> {
                queue.poll();
                queue.add(3);
            })
            .start();
    assert queue.toArray().length < 3;
}
