// Expect: failed doubted
// A comparator of the JDK's reads the buffers that it is given.
void main() throws Exception {
    var a = new StringBuffer("a");
    var b = new StringBuffer("a");
    Comparator<StringBuffer> order = Comparator.naturalOrder();
    Thread t = Thread.ofPlatform().start(() -> {
        a.append("x");
        a.setLength(1);
    });
    if (order.compare(a, b) != 0) throw new AssertionError();
    t.join();
}
