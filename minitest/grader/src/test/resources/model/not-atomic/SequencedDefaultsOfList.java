// Expect: failed crashed doubted
// Vector, Stack and synchronizedList inherit List's DEFAULT getFirst/getLast/removeFirst/removeLast (isEmpty, size,
// get: separate holds of the monitor). Mechanism: a method that a synchronised class inherits from an interface is
// not atomic.
void main() throws Exception {
    var vector = new Vector<>(List.of(1, 2));
    Thread other = Thread.ofPlatform().start(() -> vector.add(0, 3));
    int last = vector.removeLast();
    other.join();
    if (last != 2) throw new AssertionError(last);
}
