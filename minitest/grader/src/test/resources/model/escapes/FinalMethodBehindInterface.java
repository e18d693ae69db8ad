// Expect: failed
// An atomic's methods are final, and steps all the same.
interface Cell {
    int get();

    void set(int n);
}

static class Atomic extends AtomicInteger implements Cell {}

void main() throws Exception {
    Cell cell = new Atomic();
    Runnable bump = () -> cell.set(cell.get() + 1);
    both(bump, bump);
    same(2, cell.get());
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}

static void same(Object expected, Object actual) {
    if (!expected.equals(actual)) throw new AssertionError(expected + " is not " + actual);
}
