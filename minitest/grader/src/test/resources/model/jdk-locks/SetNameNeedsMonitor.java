// Expect: deadlock doubted
// Thread.setName is synchronised on the thread.
static final boolean MENDED = false;

void main() throws Exception {
    var named = new CountDownLatch(1);
    Thread t = new Thread(() -> {
        Thread.currentThread().setName("x");
        named.countDown();
    });
    synchronized (MENDED ? this : t) {
        t.start();
        named.await();
    }
    t.join();
}
