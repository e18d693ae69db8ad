// Expect: failed
// The JDK's call on a queue is a step in a pool's task, too.
void main() throws Exception {
    var queue = new LinkedBlockingQueue<>(List.of(1));
    try (var pool = Executors.newFixedThreadPool(1)) {
        Future<Boolean> agreed = pool.submit(() -> queue.isEmpty() || new ArrayList<>(queue).size() == 1);
        queue.poll();
        assert agreed.get();
    }
}
