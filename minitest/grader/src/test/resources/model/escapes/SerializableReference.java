// Expect: doubted
// A serialisable reference is left as it is, so its calls are not seen.
void main() throws Exception {
    Consumer<Object> add = (Consumer<Object> & Serializable) new ArrayList<>()::add;
    both(() -> add.accept(1), () -> add.accept(2));
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}
