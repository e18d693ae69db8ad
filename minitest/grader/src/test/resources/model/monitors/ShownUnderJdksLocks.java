// Expect: passed
// The JDK calls toString under locks of its own: a writer's, a buffer's, a vector's.
static class Meter {
    final AtomicInteger turns = new AtomicInteger();

    @Override
    public String toString() {
        return turns.incrementAndGet() + " turns";
    }
}

void main() throws Exception {
    Meter meter = new Meter();
    var writer = new PrintWriter(System.out, true);
    var buffer = new StringBuffer();
    var meters = new Vector<>(List.of(meter));
    Runnable show = () -> {
        writer.printf("%s%n", meter);
        buffer.append(meter);
        IO.println(meters);
        new Exception("shown").printStackTrace();
    };
    Thread other = Thread.ofPlatform().start(show);
    show.run();
    other.join();
}
