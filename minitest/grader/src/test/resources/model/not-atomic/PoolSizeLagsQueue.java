// Expect: failed doubted
// A scheduled pool queues a task before it adds the worker.
void main() throws Exception {
    var pool = new ScheduledThreadPoolExecutor(1);
    Thread other = Thread.ofPlatform().start(() -> pool.execute(() -> {}));
    boolean lags = pool.getQueue().size() == 1 && pool.getPoolSize() == 0;
    other.join();
    pool.close();
    if (lags) throw new AssertionError("a task, and no worker");
}
