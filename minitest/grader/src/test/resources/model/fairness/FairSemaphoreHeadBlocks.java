// Expect: passed
// On a fair semaphore a timed tryAcquire does not pass a thread that waits for more permits.
void main() throws Exception {
    var s = new Semaphore(1, true);
    Thread t = Thread.ofPlatform().start(() -> s.acquireUninterruptibly(2));
    while (!s.hasQueuedThreads()) Thread.yield();
    if (s.tryAcquire(0, TimeUnit.SECONDS)) throw new AssertionError();
    s.release();
    t.join();
}
