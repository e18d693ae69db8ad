// Expect: failed doubted
// A task that a worker has just taken is neither queued nor active.
volatile boolean ran;

void main() {
    try (var pool = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>())) {
        pool.prestartCoreThread();
        pool.execute(() -> ran = true);
        assert !pool.getQueue().isEmpty() || pool.getActiveCount() > 0 || ran;
    }
}
