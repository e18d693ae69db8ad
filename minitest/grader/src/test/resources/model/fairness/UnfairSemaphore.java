// Expect: failed
// Only a fair semaphore serves its waiters in order.
static final boolean MENDED = false;

void main() throws Exception {
    Semaphore permits = new Semaphore(0, MENDED);
    Queue<Integer> served = new ConcurrentLinkedQueue<>();
    for (int number : List.of(1, 2)) {
        Thread.startVirtualThread(() -> {
            permits.acquireUninterruptibly();
            served.add(number);
        });
        Thread.sleep(1_000);
    }
    for (int i = 0; i < 2; i++) {
        permits.release();
        Thread.sleep(1_000);
    }
    assert served.remove() == 1 && served.remove() == 2;
}
