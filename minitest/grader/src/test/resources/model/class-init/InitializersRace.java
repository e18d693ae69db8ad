// Expect: race
// Nothing orders the initialisers of two classes.
static int plugins;

static class One {
    static {
        plugins++;
    }
}

static class Two {
    static {
        plugins++;
    }
}

void main() throws Exception {
    both(One::new, Two::new);
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}
