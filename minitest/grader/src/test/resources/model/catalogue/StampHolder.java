// Expect: race
// The stamp comes back in the caller's array.
static final boolean MENDED = false;

void main() throws Exception {
    AtomicStampedReference<String> reference = new AtomicStampedReference<>("a", 1);
    int[] stamp = new int[1];
    Thread other = Thread.ofPlatform().start(() -> reference.get(MENDED ? new int[1] : stamp));
    int seen = stamp[0];
    other.join();
}
