// Expect: race failed doubted crashed
// chars() binds to the builder in the terminal operation.
void main() throws Exception {
    var text = new StringBuilder("ab");
    var chars = text.chars();
    Thread t = Thread.ofPlatform().start(() -> text.append("c"));
    chars.sum();
    t.join();
}
