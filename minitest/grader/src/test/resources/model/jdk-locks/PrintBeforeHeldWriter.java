// Expect: failed doubted
// A print to a PrintWriter may come after a later thread's block on that writer.
void main() throws Exception {
    var text = new StringWriter();
    var out = new PrintWriter(text);
    Thread first = Thread.ofPlatform().start(() -> out.print(3));
    Thread second = Thread.ofPlatform().start(() -> {
        synchronized (out) {
            out.printf("%s", 2);
        }
    });
    first.join();
    second.join();
    if (text.toString().equals("23")) throw new AssertionError(text);
}
