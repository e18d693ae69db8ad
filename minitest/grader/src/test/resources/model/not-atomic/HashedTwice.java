// Expect: failed doubted
// Objects.hash(list, list) calls hashCode twice, and is taken as atomic.
void main() throws Exception {
    var list = Collections.synchronizedList(new ArrayList<>(List.of(1, 2)));
    Thread other = Thread.ofPlatform().start(list::clear);
    int hash = Objects.hash(list, list);
    other.join();
    if (hash == Objects.hash(List.of(1, 2), List.of())) throw new AssertionError("half");
}
