// Expect: proved
// What an initialiser wrote anywhere is there for whoever uses the class or a subclass.
static int port;

static class Setup {
    static {
        port = 80;
    }
}

static class Server extends Setup {
    static final int[] PORTS = {1, 2};
}

void main() throws Exception {
    Runnable user = () -> same(81, Server.PORTS[0] + port);
    both(user, user);
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}

static void same(Object expected, Object actual) {
    if (!expected.equals(actual)) throw new AssertionError(expected + " is not " + actual);
}
