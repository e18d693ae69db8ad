// Expect: proved
// Neither a reference to the JDK nor a subclass that is ready waits for the class.
static class Maker implements Runnable {
    public void run() {
        new Heir();
    }
}

static class Slow {
    static {
        new Heir();
        try {
            both(new ArrayList<>()::clear, new Maker());
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}

static class Heir extends Slow {}

void main() {
    new Slow();
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}
