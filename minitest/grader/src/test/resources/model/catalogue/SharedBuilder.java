// Expect: doubted
// The one class of java.time that changes.
void main() throws Exception {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
    Thread other = Thread.ofPlatform().start(() -> builder.appendLiteral('a'));
    builder.appendLiteral('b');
    other.join();
}
