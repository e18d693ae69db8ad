// Expect: passed
// Even the reads of a CopyOnWriteArrayList's subList take the list's private lock.
void main() throws Exception {
    var list = new CopyOnWriteArrayList<>(List.of(1, 2));
    var count = new AtomicInteger();
    Thread other = Thread.ofPlatform().start(() -> list.removeIf(n -> count.incrementAndGet() > 9));
    Thread reader = Thread.ofPlatform().start(() -> list.subList(0, 1).get(0));
    other.join();
    reader.join();
}
