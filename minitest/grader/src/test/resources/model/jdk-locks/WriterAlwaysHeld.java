// Expect: proved
// A writer that is only used in a block on itself is no doubt.
void main() throws Exception {
    var text = new StringWriter();
    var out = new PrintWriter(text);
    Runnable job = () -> {
        synchronized (out) {
            out.print("a");
            out.print("b");
        }
    };
    Thread t = Thread.ofPlatform().start(job);
    job.run();
    t.join();
    assert text.toString().equals("abab");
}
