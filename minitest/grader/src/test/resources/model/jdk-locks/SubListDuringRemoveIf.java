// Expect: passed
// subList waits for the private lock that removeIf holds during its callback.
void main() throws Exception {
    var list = new CopyOnWriteArrayList<>(List.of(1, 2));
    var n = new AtomicInteger();
    Thread t = Thread.ofPlatform().start(() -> list.removeIf(x -> n.incrementAndGet() > 9));
    n.get();
    list.subList(0, 1).size();
    t.join();
}
