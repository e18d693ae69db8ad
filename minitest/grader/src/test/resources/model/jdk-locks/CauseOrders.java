// Expect: passed
// initCause and getCause are synchronised, so they order the field.
int n;

void main() throws Exception {
    var e = new Exception();
    Thread t = Thread.ofPlatform().start(() -> {
        n = 1;
        e.initCause(new Error());
    });
    while (e.getCause() == null) Thread.sleep(1);
    if (n != 1) throw new AssertionError();
    t.join();
}
