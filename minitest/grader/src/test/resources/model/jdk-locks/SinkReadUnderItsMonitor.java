// Expect: passed
// A BufferedWriter's lock is the writer that it wraps, so a block on that one guards its fields.
int count;

void main() throws Exception {
    var sink = new Writer() {
        public void write(char[] c, int from, int n) {
            count += n;
        }

        public void flush() {}

        public void close() {}
    };
    var out = new PrintWriter(new BufferedWriter(sink));
    Thread t = Thread.ofPlatform().start(() -> {
        out.print("x");
        out.flush();
    });
    synchronized (sink) {
        assert count <= 1;
    }
    t.join();
}
