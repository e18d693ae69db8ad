// Expect: failed
// Javadoc: any caller of a completion method may run a dependent action, even one who came second.
void main() {
    var future = new CompletableFuture<Thread>();
    var runner = future.thenApply(_ -> Thread.currentThread());
    new Thread(() -> future.complete(Thread.currentThread())).start();
    future.complete(Thread.currentThread());
    assert runner.join() == future.join();
}
