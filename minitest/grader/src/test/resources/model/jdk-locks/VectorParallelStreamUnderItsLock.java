// Expect: passed
// A Vector's spliterator takes the monitor only once, in the caller.
void main() {
    var vector = new Vector<>(List.of(1, 2));
    synchronized (vector) {
        vector.parallelStream().toList();
    }
}
