// Expect: failed
// A wait gives its monitor up even when it ends spuriously.
int stage;

void main() throws Exception {
    Thread builder = new Thread(() -> {
        synchronized (this) {
            stage = 1;
        }
        synchronized (this) {
            stage = 2;
            notifyAll();
        }
    });
    synchronized (this) {
        builder.start();
        while (stage == 0) wait();
        if (stage != 2) throw new AssertionError("stage " + stage);
    }
}
