// Expect: proved
// A lock that is known by an interface of the program is still a lock.
interface Guard {
    void lock();

    void unlock();
}

static class Real extends ReentrantLock implements Guard {}

static int n;

void main() throws Exception {
    Guard guard = new Real();
    Runnable unlock = guard::unlock,
            bump =
                    () -> {
                        guard.lock();
                        n++;
                        unlock.run();
                    };
    both(bump, bump);
    same(2, n);
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}

static void same(Object expected, Object actual) {
    if (!expected.equals(actual)) throw new AssertionError(expected + " is not " + actual);
}
