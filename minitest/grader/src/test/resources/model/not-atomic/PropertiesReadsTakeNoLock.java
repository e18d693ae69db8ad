// Expect: failed doubted
// Properties is a ConcurrentHashMap whose writers hold the monitor: get, getProperty, size, containsKey and the
// views take no lock.
void main() throws Exception {
    var settings = new Properties();
    Thread other = Thread.ofPlatform().start(() -> {
        synchronized (settings) {
            settings.put("a", "1");
            settings.remove("a");
        }
    });
    Object seen = settings.get("a");
    other.join();
    if (seen != null) throw new AssertionError(seen);
}
