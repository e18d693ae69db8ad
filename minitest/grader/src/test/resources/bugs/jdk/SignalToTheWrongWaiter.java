// deadlock: one signal goes to the longest waiter, whose turn it is not.
static final boolean MENDED = false;

final Lock lock = new ReentrantLock();
final Condition changed = lock.newCondition();
int turn;

void take(int mine) {
    lock.lock();
    while (turn != mine) changed.awaitUninterruptibly();
    turn++;
    if (MENDED) changed.signalAll();
    else changed.signal();
    lock.unlock();
}

void main() throws Exception {
    Thread first = Thread.startVirtualThread(() -> take(2));
    Thread.sleep(1_000);
    Thread second = Thread.startVirtualThread(() -> take(1));
    Thread.sleep(1_000);
    take(0);
    first.join();
    second.join();
}
