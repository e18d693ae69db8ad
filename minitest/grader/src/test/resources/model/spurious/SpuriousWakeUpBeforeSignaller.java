// Expect: failed
// A Condition may wake its waiter before the signaller has run, so an if will not do.
boolean ready;

void main() throws Exception {
    var lock = new ReentrantLock();
    var c = lock.newCondition();
    lock.lock();
    Thread t = Thread.ofPlatform().start(() -> {
        lock.lock();
        ready = true;
        c.signal();
        lock.unlock();
    });
    c.await();
    if (!ready) throw new AssertionError();
    lock.unlock();
    t.join();
}
