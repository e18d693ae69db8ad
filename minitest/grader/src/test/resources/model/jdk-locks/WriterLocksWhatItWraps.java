// Expect: deadlock doubted
// A PrintWriter locks the writer that it wraps.
static final boolean MENDED = false;

void main() throws Exception {
    var text = new StringWriter();
    var out = new PrintWriter(text);
    Thread t = new Thread(() -> out.print("x"));
    synchronized (MENDED ? this : text) {
        t.start();
        t.join();
    }
}
