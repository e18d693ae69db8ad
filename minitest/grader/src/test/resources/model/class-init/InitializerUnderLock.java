// Expect: deadlock
// One thread holds a lock and needs the class; the other initialises it and needs the lock.
static final Object LOCK = new Object();

static class Config {
    static {
        synchronized (LOCK) {
        }
    }

    static void load() {}
}

void main() throws Exception {
    both(
            () -> {
                synchronized (LOCK) {
                    Config.load();
                }
            },
            Config::load);
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}
