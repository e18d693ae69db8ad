// Expect: deadlock
// An interface with a default method makes an instance of a class that needs it.
interface Shape {
    Shape NONE = new Dot();

    default int area() {
        return 0;
    }
}

static class Dot implements Shape {}

void main() throws Exception {
    both(() -> Shape.NONE.area(), Dot::new);
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}
