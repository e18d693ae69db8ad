// Expect: race
// Map.of hashes its keys, and only stores its values.
static final boolean MENDED = false;

void main() throws Exception {
    List<Integer> list = new ArrayList<>();
    Thread other = Thread.ofPlatform().start(() -> list.add(1));
    Map<Object, Object> map = MENDED ? Map.of(1, list, 2, list) : Map.of(1, 1, list, 2);
    other.join();
}
