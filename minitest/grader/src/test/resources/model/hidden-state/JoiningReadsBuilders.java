// Expect: race failed doubted
// A joining collector reads the builders in the stream.
void main() throws Exception {
    var text = new StringBuilder("a");
    var all = List.of(text);
    Thread t = Thread.ofPlatform().start(() -> text.append("c"));
    all.stream().collect(Collectors.joining());
    t.join();
}
