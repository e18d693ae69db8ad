// Expect: race failed
// validate vouches only for the reads that come before it.
static final boolean MENDED = false;
final StampedLock lock = new StampedLock();
int x;
int y;

void main() throws Exception {
    Thread t = Thread.ofPlatform().start(() -> {
        long s = lock.writeLock();
        x++;
        y++;
        lock.unlockWrite(s);
    });
    long stamp = lock.tryOptimisticRead();
    int a = x, b = y;
    if (lock.validate(stamp) && a != (MENDED ? b : y)) throw new AssertionError();
    t.join();
}
