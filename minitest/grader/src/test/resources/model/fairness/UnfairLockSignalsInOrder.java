// Expect: proved
// Javadoc, newCondition: waiting threads are signalled in FIFO order, whether or not the lock is fair.
void main() throws Exception {
    Lock lock = new ReentrantLock();
    Condition turn = lock.newCondition();
    Semaphore tickets = new Semaphore(0);
    Queue<Integer> served = new ConcurrentLinkedQueue<>();
    for (int number : List.of(1, 2)) {
        Thread.startVirtualThread(() -> {
            lock.lock();
            while (tickets.availablePermits() == 0) turn.awaitUninterruptibly();
            tickets.acquireUninterruptibly();
            served.add(number);
            lock.unlock();
        });
        Thread.sleep(1_000);
    }
    for (int i = 0; i < 2; i++) {
        lock.lock();
        tickets.release();
        turn.signal();
        lock.unlock();
        Thread.sleep(1_000);
    }
    assert served.remove() == 1 && served.remove() == 2;
}
