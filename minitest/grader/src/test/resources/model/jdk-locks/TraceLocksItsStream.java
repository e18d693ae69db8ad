// Expect: deadlock doubted
// printStackTrace locks the stream that it is given.
static final boolean MENDED = false;

void main() throws Exception {
    var out = new PrintStream(new ByteArrayOutputStream());
    Thread t = new Thread(() -> new Error().printStackTrace(out));
    synchronized (MENDED ? this : out) {
        t.start();
        t.join();
    }
}
