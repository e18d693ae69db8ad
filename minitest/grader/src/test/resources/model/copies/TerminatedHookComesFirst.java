// Expect: failed
// A pool counts as terminated only after its terminated() has returned.
volatile boolean told;

void main() {
    var pool = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>()) {
        protected void terminated() {
            told = true;
        }
    };
    new Thread(pool::shutdown).start();
    assert !told || pool.isTerminated();
}
