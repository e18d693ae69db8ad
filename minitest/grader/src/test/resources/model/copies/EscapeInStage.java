// Expect: failed
// It is one in a stage that runs within the program's call of complete.
void main() {
    var queue = new LinkedBlockingQueue<>(List.of(1));
    var start = new CompletableFuture<Void>();
    var agreed = start.thenApply(_ -> queue.isEmpty() || List.copyOf(queue).size() == 1);
    new Thread(queue::poll).start();
    start.complete(null);
    assert agreed.join();
}
