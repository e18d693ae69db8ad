// Expect: doubted race
// Parsing from a position moves it.
void main() throws Exception {
    ParsePosition position = new ParsePosition(0);
    Runnable parse = () -> DateTimeFormatter.ISO_DATE.parseUnresolved("2020-01-01", position);
    Thread other = Thread.ofPlatform().start(parse);
    parse.run();
    other.join();
}
