// Expect: race failed doubted
// distinct hashes the lists in the stream.
void main() throws Exception {
    var key = new ArrayList<Integer>();
    Thread t = Thread.ofPlatform().start(() -> key.add(1));
    Stream.of(key, key).map(x -> x).distinct().count();
    t.join();
}
