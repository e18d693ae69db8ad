// Expect: passed
// Properties.compute runs its function under the table's monitor.
int calls;

void main() throws Exception {
    var p = new Properties();
    Thread t = Thread.ofPlatform().start(() -> p.compute("k", (k, v) -> "" + ++calls));
    synchronized (p) {
        calls++;
    }
    t.join();
    if (calls != 2) throw new AssertionError();
}
