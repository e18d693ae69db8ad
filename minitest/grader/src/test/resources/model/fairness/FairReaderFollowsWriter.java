// Expect: passed
// On a fair read-write lock a new reader queues behind a waiting writer.
int value;

void main() throws Exception {
    var lock = new ReentrantReadWriteLock(true);
    lock.readLock().lock();
    Thread writer = Thread.ofPlatform().start(() -> {
        lock.writeLock().lock();
        value = 1;
        lock.writeLock().unlock();
    });
    while (!lock.hasQueuedThread(writer)) Thread.yield();
    Thread reader = Thread.ofPlatform().start(() -> {
        lock.readLock().lock();
        if (value != 1) throw new AssertionError();
        lock.readLock().unlock();
    });
    lock.readLock().unlock();
    writer.join();
    reader.join();
}
