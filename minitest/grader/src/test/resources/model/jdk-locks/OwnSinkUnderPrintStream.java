// Expect: passed
// A PrintStream calls the program's own stream under its monitor, which guards that stream's fields.
int written;

void main() throws Exception {
    var out = new PrintStream(new OutputStream() {
        @Override
        public void write(int b) {
            written++;
        }
    });
    Thread other = Thread.ofPlatform().start(() -> out.print(1));
    out.print(2);
    other.join();
}
