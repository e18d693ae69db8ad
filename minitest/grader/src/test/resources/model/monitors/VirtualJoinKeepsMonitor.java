// Expect: deadlock
// Joining a virtual thread does not wait on its monitor, so the monitor stays held.
static final boolean MENDED = false;

void main() throws Exception {
    Thread t = (MENDED ? Thread.ofPlatform() : Thread.ofVirtual()).unstarted(() -> {
        synchronized (Thread.currentThread()) {
        }
    });
    synchronized (t) {
        t.start();
        t.join();
    }
}
