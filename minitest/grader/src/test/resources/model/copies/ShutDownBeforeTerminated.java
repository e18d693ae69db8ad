// Expect: failed
// Even a pool with no threads is shut down before it is terminated.
void main() {
    ExecutorService pool = Executors.newFixedThreadPool(1);
    new Thread(pool::shutdown).start();
    assert !pool.isShutdown() || pool.isTerminated();
}
