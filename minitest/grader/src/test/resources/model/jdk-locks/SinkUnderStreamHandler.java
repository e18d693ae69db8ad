// Expect: passed
// StreamHandler.flush calls its stream under the handler's monitor, as the program's block holds it.
int n;

void main() throws Exception {
    var handler = new java.util.logging.StreamHandler(
            new OutputStream() {
                public void write(int b) {}

                public void flush() {
                    n++;
                }
            },
            new java.util.logging.SimpleFormatter());
    Thread t = Thread.ofPlatform().start(handler::flush);
    handler.flush();
    t.join();
}
