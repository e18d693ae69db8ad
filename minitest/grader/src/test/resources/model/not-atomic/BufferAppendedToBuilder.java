// Expect: race failed doubted
// StringBuilder.append(StringBuffer), new StringBuilder(buffer) and buffer.chars() read the length and then the
// bytes, unlocked.
void main() throws Exception {
    var buffer = new StringBuffer("ab");
    Thread other = Thread.ofPlatform().start(() -> buffer.insert(0, "3"));
    String copy = new StringBuilder().append(buffer).toString();
    other.join();
    if (copy.equals("3a")) throw new AssertionError(copy);
}
