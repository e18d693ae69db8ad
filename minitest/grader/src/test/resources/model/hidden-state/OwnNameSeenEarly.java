// Expect: failed doubted
// A thread's name is shared state.
void main() throws Exception {
    Thread t = new Thread(() -> {
        Thread.currentThread().setName("busy");
        Thread.currentThread().setName("idle");
    });
    t.start();
    if (t.getName().equals("busy")) throw new AssertionError();
    t.join();
}
