// Expect: failed doubted
// An atomic array's toString reads one element at a time.
void main() throws Exception {
    var array = new AtomicIntegerArray(2);
    Thread other = Thread.ofPlatform().start(() -> {
        array.set(0, 1);
        array.set(1, 3);
    });
    String seen = array.toString();
    other.join();
    if (seen.equals("[0, 3]")) throw new AssertionError(seen);
}
