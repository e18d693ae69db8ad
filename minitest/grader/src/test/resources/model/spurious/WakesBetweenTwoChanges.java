// Expect: failed
// The waiter is right at the start of its wait and at its end, but not if it wakes in between.
int stage;

void main() throws Exception {
    var lock = new ReentrantLock();
    var changed = lock.newCondition();
    Thread builder = new Thread(() -> {
        for (int next = 1; next <= 2; next++) {
            pause();
            lock.lock();
            stage = next;
            if (next == 2) changed.signal();
            lock.unlock();
        }
    });
    lock.lock();
    builder.start();
    while (stage == 0) changed.await();
    if (stage != 2) throw new AssertionError("stage " + stage);
    lock.unlock();
}

void pause() {
    try {
        Thread.sleep(100);
    } catch (InterruptedException e) {
        throw new IllegalStateException(e);
    }
}
