// Expect: race
// A constant is shared like any other object.
enum Counter {
    ONE;
    int n;
    final Runnable bump = () -> n++;
}

void main() throws Exception {
    both(Counter.ONE.bump, () -> Counter.ONE.n++);
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}
