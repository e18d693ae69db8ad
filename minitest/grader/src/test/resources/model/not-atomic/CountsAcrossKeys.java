// Expect: race
// The functions of different keys may run at the same time.
static final boolean MENDED = false;

int made;

void main() throws Exception {
    var ids = new ConcurrentHashMap<String, Integer>();
    Thread other = Thread.ofPlatform().start(() -> ids.computeIfAbsent("ada", _ -> made++));
    ids.computeIfAbsent(MENDED ? "ada" : "ben", _ -> made++);
    other.join();
}
