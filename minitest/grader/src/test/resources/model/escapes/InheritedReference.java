// Expect: race
// A reference names the program's class and ends in the JDK's.
static class Bin extends ArrayList<Object> {}

void main() throws Exception {
    Consumer<Object> add = new Bin()::add;
    both(() -> add.accept(1), () -> add.accept(2));
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}
