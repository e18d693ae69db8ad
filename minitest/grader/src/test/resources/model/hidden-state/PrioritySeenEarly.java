// Expect: failed doubted
// A thread's priority is shared state.
void main() throws Exception {
    Thread main = Thread.currentThread();
    var hold = new CountDownLatch(1);
    Thread t = Thread.ofPlatform().start(() -> {
        main.setPriority(3);
        main.setPriority(5);
    });
    if (main.getPriority() == 3) throw new AssertionError();
    t.join();
}
