// Expect: race
// The same, with an initialiser whose thread matters.
static class Limits {
    static final String BY = Thread.currentThread().getName();
}

static int shared;

void main() throws Exception {
    both(
            () -> {
                shared = 1;
                Limits.BY.length();
            },
            () -> {
                Limits.BY.length();
                int seen = shared;
            });
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}
