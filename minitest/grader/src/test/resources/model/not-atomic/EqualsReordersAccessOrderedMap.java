// Expect: failed doubted
// equals gets each key from its argument, which reorders an access-ordered map.
void main() throws Exception {
    Map<Integer, Integer> map = Collections.synchronizedMap(new LinkedHashMap<>(4, 1, true));
    map.put(1, 1);
    map.put(2, 2);
    Thread other = Thread.ofPlatform().start(() -> new TreeMap<>(Map.of(1, 1, 2, 2)).equals(map));
    String seen = String.format("%s", map);
    other.join();
    if (seen.equals("{2=2, 1=1}")) throw new AssertionError(seen);
}
