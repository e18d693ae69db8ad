// Expect: deadlock
// A thread's end notifies only those who are waiting by then.
static final boolean MENDED = false;

void main() throws Exception {
    Thread worker = Thread.ofPlatform().start(Thread::yield);
    synchronized (worker) {
        while (!MENDED || worker.isAlive()) {
            worker.wait();
            if (!MENDED) break;
        }
    }
}
