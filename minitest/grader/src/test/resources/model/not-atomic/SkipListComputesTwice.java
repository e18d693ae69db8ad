// Expect: failed
// A skip list may call computeIfAbsent's function more than once.
static final boolean MENDED = false;

void main() throws Exception {
    Map<Integer, Integer> map = MENDED ? new ConcurrentHashMap<>() : new ConcurrentSkipListMap<>();
    var calls = new AtomicInteger();
    Runnable job = () -> map.computeIfAbsent(1, k -> calls.incrementAndGet());
    Thread t = Thread.ofPlatform().start(job);
    job.run();
    t.join();
    if (calls.get() != 1) throw new AssertionError();
}
