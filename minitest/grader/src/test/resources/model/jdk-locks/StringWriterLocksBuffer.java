// Expect: deadlock doubted
// A StringWriter writes to its StringBuffer.
static final boolean MENDED = false;

void main() throws Exception {
    var text = new StringWriter();
    Thread t = new Thread(() -> text.write("x"));
    synchronized (MENDED ? this : text.getBuffer()) {
        t.start();
        t.join();
    }
}
