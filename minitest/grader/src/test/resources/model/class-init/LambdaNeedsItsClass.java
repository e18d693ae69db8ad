// Expect: deadlock
// A lambda is a static method of the class whose initialiser is waiting for it.
static class Slow {
    static {
        warmUp();
    }

    static void warmUp() {
        Thread helper = new Thread(() -> {});
        helper.start();
        try {
            helper.join();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}

void main() {
    new Slow();
}
