// Expect: passed
// A child inherits at the moment that its Thread is made.
void main() throws Exception {
    var local = new InheritableThreadLocal<Integer>() {
        protected Integer childValue(Integer v) {
            return v + 1;
        }
    };
    local.set(1);
    Thread t = new Thread(() -> {
        if (local.get() != 2) throw new AssertionError(local.get());
    });
    local.set(7);
    t.start();
    t.join();
}
