// Expect: failed
// cancel(true) marks the task, and only then interrupts its thread.
FutureTask<Void> task;
volatile boolean uninterrupted;

void main() throws Exception {
    task = new FutureTask<>(() -> uninterrupted = task.isCancelled() && !Thread.interrupted(), null);
    Thread thread = Thread.ofPlatform().start(task);
    task.cancel(true);
    thread.join();
    assert !uninterrupted;
}
