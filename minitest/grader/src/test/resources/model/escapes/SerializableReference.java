// Expect: race
// A serialisable reference is made by another bootstrap method.
void main() throws Exception {
    Consumer<Object> add = (Consumer<Object> & Serializable) new ArrayList<>()::add;
    both(() -> add.accept(1), () -> add.accept(2));
}
static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start(); b.start(); a.join(); b.join();
}
