// Expect: deadlock
// Nobody can see a thread end while another holds its monitor.
void main() throws Exception {
    var done = new CountDownLatch(1);
    Thread worker = new Thread(() -> {});
    Thread waiter = new Thread(() -> {
        try {
            worker.join();
            done.countDown();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    });
    synchronized (worker) {
        worker.start();
        waiter.start();
        done.await();
    }
}
