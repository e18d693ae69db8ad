// Expect: passed
// printStackTrace to a writer has nothing to do with System.err.
void main() throws Exception {
    Thread t = new Thread(() -> new Error().printStackTrace(new PrintWriter(new StringWriter())));
    synchronized (System.err) {
        t.start();
        t.join();
    }
}
