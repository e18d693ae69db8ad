// Expect: failed doubted
// A joining collector reads the StringBuffer in the stream.
void main() throws Exception {
    var buffer = new StringBuffer();
    Thread other = Thread.ofPlatform().start(() -> buffer.append("x"));
    String joined = Stream.of(buffer).collect(Collectors.joining());
    other.join();
    if (!joined.isEmpty()) throw new AssertionError(joined);
}
