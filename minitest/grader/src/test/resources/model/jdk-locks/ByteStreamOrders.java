// Expect: passed
// A ByteArrayOutputStream's methods are synchronised, so they order the field.
int n;

void main() throws Exception {
    var out = new ByteArrayOutputStream();
    Thread t = Thread.ofPlatform().start(() -> {
        n = 1;
        out.write(1);
    });
    while (out.size() == 0) Thread.sleep(1);
    if (n != 1) throw new AssertionError();
    t.join();
}
