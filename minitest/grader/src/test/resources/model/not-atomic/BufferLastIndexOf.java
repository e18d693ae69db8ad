// Expect: race failed doubted
// StringBuffer.lastIndexOf(String) reads the length before it takes the monitor.
void main() throws Exception {
    var buffer = new StringBuffer("ab");
    Thread other = Thread.ofPlatform().start(() -> buffer.insert(0, "xx"));
    int index = buffer.lastIndexOf("b");
    other.join();
    if (index < 0) throw new AssertionError("no b");
}
