// Expect: passed
// A write to a ByteArrayOutputStream has nothing to do with System.err.
void main() throws Exception {
    var bytes = new ByteArrayOutputStream();
    Thread t = new Thread(() -> bytes.write(1));
    synchronized (System.err) {
        t.start();
        t.join();
    }
}
