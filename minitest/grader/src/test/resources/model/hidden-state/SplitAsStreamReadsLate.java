// Expect: race failed doubted crashed
// splitAsStream reads its text in the terminal operation.
void main() throws Exception {
    var text = new StringBuilder("a,b");
    var parts = Pattern.compile(",").splitAsStream(text);
    Thread t = Thread.ofPlatform().start(() -> text.append(",c"));
    parts.count();
    t.join();
}
