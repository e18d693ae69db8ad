// Expect: failed doubted
// A thread-safe object inside a varargs array: String.join takes no step and has no doubt; Objects.hash(list, list)
// is one step for two calls.
void main() throws Exception {
    var buffer = new StringBuffer("ab");
    Thread other = Thread.ofPlatform().start(() -> buffer.setLength(0));
    String joined = String.join("-", buffer, buffer);
    other.join();
    if (!joined.equals("ab-ab")) throw new AssertionError(joined);
}
