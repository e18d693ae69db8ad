// Expect: passed
// A thread has its usual text, loader and class.
void main() throws Exception {
    Thread t = Thread.ofVirtual().name("v").unstarted(() -> {});
    if (!t.toString().startsWith("VirtualThread[")) throw new AssertionError(t.toString());
    if (Thread.currentThread().getContextClassLoader().loadClass(getClass().getName()) != getClass())
        throw new AssertionError("loader");
}
