// Expect: passed
// PrintWriter.printf calls toString under the writer's lock, and toString takes a lock of its own.
static class Tally {
    int n;

    synchronized void add() {
        n++;
    }

    public synchronized String toString() {
        return "" + n;
    }
}

void main() throws Exception {
    var text = new StringWriter();
    var out = new PrintWriter(text);
    var tally = new Tally();
    Runnable job = () -> {
        tally.add();
        out.printf("%s", tally);
    };
    Thread t = Thread.ofPlatform().start(job);
    job.run();
    t.join();
    if (text.toString().length() != 2) throw new AssertionError();
}
