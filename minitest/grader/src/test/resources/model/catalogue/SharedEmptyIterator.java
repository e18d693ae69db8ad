// Expect: proved
// Every empty list hands out the same iterator, which has no position to race on.
void main() throws Exception {
    Runnable walk = () -> Collections.emptyList().iterator().forEachRemaining(item -> {});
    Thread other = Thread.ofPlatform().start(walk);
    walk.run();
    other.join();
}
