// Expect: passed
// A wait inside a Vector's forEach gives up the monitor that forEach took.
boolean ready;

void main() throws Exception {
    var v = new Vector<>(List.of(1));
    Thread t = Thread.ofPlatform()
            .start(() -> v.forEach(x -> {
                try {
                    while (!ready) v.wait();
                } catch (InterruptedException e) {
                    throw new AssertionError(e);
                }
            }));
    synchronized (v) {
        ready = true;
        v.notifyAll();
    }
    t.join();
}
