// Expect: failed doubted
// execute can count a worker, see the shutdown and back out, so an empty pool is briefly not terminated.
void main() throws Exception {
    var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.DAYS, new LinkedBlockingQueue<>());
    var rejected = new AtomicBoolean();
    Thread other = Thread.ofPlatform().start(() -> {
        try {
            pool.execute(() -> {});
        } catch (RejectedExecutionException e) {
            rejected.set(true);
        }
    });
    pool.shutdown();
    boolean terminated = pool.isTerminated();
    other.join();
    if (rejected.get() && !terminated) throw new AssertionError("no task ran, and yet it was not terminated");
}
