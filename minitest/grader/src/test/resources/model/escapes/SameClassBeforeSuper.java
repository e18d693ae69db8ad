// Expect: race
// A constructor writes the same field of its own object and of another before super().
static class Link {
    long depth;

    Link() {}

    Link(Link other) {
        new Link();
        depth = other.depth = 1;
        super();
    }
}

void main() throws Exception {
    Link root = new Link();
    both(() -> new Link(root), () -> new Link(root));
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}
