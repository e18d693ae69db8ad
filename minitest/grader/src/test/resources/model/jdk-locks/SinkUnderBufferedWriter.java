// Expect: passed
// A BufferedWriter calls the writer below it under its lock, which guards that writer's fields.
int count;

void main() throws Exception {
    var out = new BufferedWriter(new Writer() {
        public void write(char[] c, int from, int n) {
            count += n;
        }

        public void flush() {}

        public void close() {}
    });
    Runnable job = () -> {
        try {
            out.write("x");
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    };
    Thread t = Thread.ofPlatform().start(job);
    job.run();
    t.join();
    if (count != 2) throw new AssertionError();
}
