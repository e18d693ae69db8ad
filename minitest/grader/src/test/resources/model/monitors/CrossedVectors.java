// Expect: deadlock
// Vector.equals locks both. Vector.addAll has done with its argument before it locks.
static final boolean MENDED = false;

void main() throws Exception {
    var left = new Vector<>(List.of(1));
    var right = new Vector<>(List.of(1));
    Thread other = Thread.ofPlatform().start(() -> {
        var _ = MENDED ? left.addAll(right) : left.equals(right);
    });
    var _ = MENDED ? right.addAll(left) : right.equals(left);
    other.join();
}
