// Expect: passed
// A successful tryConvertToWriteLock validates the reads before it.
final StampedLock lock = new StampedLock();
int n;

void add() {
    long stamp = lock.tryOptimisticRead();
    int seen = n;
    stamp = lock.tryConvertToWriteLock(stamp);
    if (stamp == 0) {
        stamp = lock.writeLock();
        seen = n;
    }
    n = seen + 1;
    lock.unlockWrite(stamp);
}

void main() throws Exception {
    Thread t = Thread.ofPlatform().start(this::add);
    add();
    t.join();
    if (n != 2) throw new AssertionError();
}
