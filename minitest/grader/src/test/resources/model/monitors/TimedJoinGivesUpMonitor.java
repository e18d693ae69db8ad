// Expect: passed
// join(Duration) waits on the thread's monitor, however often it is held.
static class Worker extends Thread {
    int n;

    public void run() {
        synchronized (this) {
            n++;
        }
    }
}

void main() throws Exception {
    var w = new Worker();
    synchronized (w) {
        synchronized (w) {
            w.start();
            while (!w.join(Duration.ofSeconds(5))) {}
        }
    }
    if (w.n != 1) throw new AssertionError();
}
