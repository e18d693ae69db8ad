// Expect: deadlock doubted
// ByteArrayOutputStream.write is synchronised.
static final boolean MENDED = false;

void main() throws Exception {
    var bytes = new ByteArrayOutputStream();
    Thread t = new Thread(() -> bytes.write(1));
    synchronized (MENDED ? this : bytes) {
        t.start();
        t.join();
    }
}
