// Expect: failed
// Thread.run's call of a FutureTask is a step, so a cancel can come first.
void main() throws Exception {
    var ran = new AtomicBoolean();
    var task = new FutureTask<>(() -> ran.getAndSet(true));
    Thread thread = Thread.ofPlatform().start(task);
    task.cancel(false);
    thread.join();
    assert ran.get();
}
