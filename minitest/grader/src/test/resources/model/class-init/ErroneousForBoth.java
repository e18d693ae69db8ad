// Expect: passed
// Of two users of a class whose initialiser throws, one gets the cause and the other NoClassDefFoundError.
static class Bad {
    static int x = Integer.parseInt("x");
}

final AtomicInteger first = new AtomicInteger(), later = new AtomicInteger();

void use() {
    try {
        Bad.x++;
    } catch (ExceptionInInitializerError e) {
        first.incrementAndGet();
    } catch (NoClassDefFoundError e) {
        later.incrementAndGet();
    }
}

void main() throws Exception {
    Thread t = Thread.ofPlatform().start(this::use);
    use();
    t.join();
    if (first.get() != 1 || later.get() != 1) throw new AssertionError();
}
