// Expect: deadlock doubted
// StreamHandler.publish writes to its stream under the handler's monitor.
static final boolean MENDED = false;
final Object lock = new Object();

void main() throws Exception {
    var handler = new java.util.logging.StreamHandler(
            new OutputStream() {
                public void write(int b) {}

                public void flush() {
                    synchronized (MENDED ? this : lock) {
                    }
                }
            },
            new java.util.logging.SimpleFormatter());
    Thread t = Thread.ofPlatform().start(handler::flush);
    synchronized (lock) {
        handler.flush();
    }
    t.join();
}
