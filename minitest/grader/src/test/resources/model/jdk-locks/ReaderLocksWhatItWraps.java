// Expect: deadlock doubted
// A BufferedInputStream or a reader locks the stream that it is given.
static final boolean MENDED = false;

void main() throws Exception {
    var in = new ByteArrayInputStream(new byte[] {65});
    var reader = new InputStreamReader(in);
    Thread t = new Thread(() -> {
        try {
            reader.read();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    });
    synchronized (MENDED ? this : in) {
        t.start();
        t.join();
    }
}
