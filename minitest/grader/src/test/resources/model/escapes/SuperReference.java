// Expect: race
// A reference to a method of the superclass.
static class Bin extends ArrayList<Object> {
    Consumer<Object> adder() {
        return super::add;
    }
}

void main() throws Exception {
    Consumer<Object> add = new Bin().adder();
    both(() -> add.accept(1), () -> add.accept(2));
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}
