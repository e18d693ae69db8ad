// Expect: crashed doubted
// Vector.addAll counts its change before it takes the monitor, so another thread's hashCode can throw.
void main() throws Exception {
    var vector = new Vector<>(List.of(1, 2));
    Thread other = Thread.ofPlatform().start(() -> vector.addAll(List.of(3)));
    vector.hashCode();
    other.join();
}
