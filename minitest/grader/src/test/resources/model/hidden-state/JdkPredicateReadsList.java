// Expect: race failed doubted crashed
// Predicate.isEqual compares with the list that it was given, later on.
void main() throws Exception {
    var list = new ArrayList<Integer>();
    Predicate<Object> same = Predicate.isEqual(list);
    Thread t = Thread.ofPlatform().start(() -> list.add(1));
    same.test(List.of());
    t.join();
}
