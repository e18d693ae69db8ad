// Expect: race
// A field that the program inherits from the JDK.
static class Versioned extends ArrayList<Object> {
    void touch() {
        modCount++;
    }
}

void main() throws Exception {
    Versioned list = new Versioned();
    both(list::touch, list::touch);
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}
