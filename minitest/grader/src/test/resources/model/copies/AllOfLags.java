// Expect: failed
// A future is done before those that depend on it are.
void main() {
    var future = new CompletableFuture<Integer>();
    var all = CompletableFuture.allOf(future);
    new Thread(() -> future.complete(1)).start();
    assert !future.isDone() || all.isDone();
}
