// Expect: race
// Either thread may be the first to use the class, so it orders neither before the other.
static class Limits {
    static final List<Integer> ALL = List.of(1, 2);
}

static int shared;

void main() throws Exception {
    both(
            () -> {
                shared = 1;
                Limits.ALL.size();
            },
            () -> {
                Limits.ALL.size();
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
