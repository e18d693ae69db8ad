// Expect: failed
// tryLock() does not honour fairness, and tryLock(0, unit) does.
static final boolean MENDED = false;
boolean served;

void main() throws Exception {
    var lock = new ReentrantLock(true);
    lock.lock();
    Thread t = Thread.ofPlatform().start(() -> {
        lock.lock();
        served = true;
        lock.unlock();
    });
    while (!lock.hasQueuedThread(t)) Thread.yield();
    lock.unlock();
    if (MENDED ? lock.tryLock(0, TimeUnit.SECONDS) : lock.tryLock()) {
        if (!served) throw new AssertionError();
        lock.unlock();
    }
    t.join();
}
