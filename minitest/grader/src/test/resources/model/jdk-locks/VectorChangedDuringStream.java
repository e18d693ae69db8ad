// Expect: crashed
// A Vector's stream does not keep others out.
void main() throws Exception {
    var vector = new Vector<>(List.of(1, 2));
    Thread t = Thread.ofPlatform().start(() -> vector.add(3));
    vector.stream().forEach(_ -> {});
    t.join();
}
