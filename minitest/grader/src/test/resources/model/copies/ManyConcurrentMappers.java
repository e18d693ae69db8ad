// Expect: passed
// Starting the JDK's own threads is no polling, so it does not move the clock.
void main() {
    long start = System.nanoTime();
    Stream.generate(() -> 1)
            .limit(700)
            .gather(Gatherers.mapConcurrent(700, one -> {
                csp.Csp.sleep(Duration.ofSeconds(1));
                return one;
            }))
            .toList();
    assert System.nanoTime() - start == 1_000_000_000;
}
