// Expect: failed
// A LinkedBlockingQueue promises its takers no order.
void main() throws Exception {
    var queue = new LinkedBlockingQueue<Integer>();
    Queue<Integer> served = new ConcurrentLinkedQueue<>();
    for (int number : List.of(1, 2)) {
        Thread.startVirtualThread(() -> {
            try {
                queue.take();
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
            served.add(number);
        });
        Thread.sleep(1_000);
    }
    for (int i = 0; i < 2; i++) {
        queue.put(i);
        Thread.sleep(1_000);
    }
    assert served.remove() == 1 && served.remove() == 2;
}
