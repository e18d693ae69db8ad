// Expect: deadlock
// getCause is synchronized, so it waits for whoever holds the exception's monitor.
static final boolean MENDED = false;

void main() throws Exception {
    Exception failure = new Exception();
    Object lock = new Object();
    Thread other = Thread.ofPlatform().start(() -> {
        synchronized (failure) {
            synchronized (lock) {
            }
        }
    });
    synchronized (MENDED ? failure : lock) {
        failure.getCause();
    }
    other.join();
}
