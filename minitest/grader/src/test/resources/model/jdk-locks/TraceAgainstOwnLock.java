// Expect: deadlock
// printStackTrace wants its stream while the caller holds another lock.
void main() throws Exception {
    var ps = new PrintStream(OutputStream.nullOutputStream());
    Object l = new Object();
    Thread t = Thread.ofPlatform().start(() -> {
        synchronized (ps) {
            synchronized (l) {
            }
        }
    });
    synchronized (l) {
        new Exception().printStackTrace(ps);
    }
    t.join();
}
