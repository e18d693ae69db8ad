// Expect: failed doubted
// attemptMark, attemptStamp and compareAndSet of the marked and stamped references read a pair and then CAS it, so
// they fail under contention.
void main() throws Exception {
    var reference = new AtomicMarkableReference<>("a", false);
    Thread other = Thread.ofPlatform().start(() -> reference.attemptMark("a", true));
    boolean marked = reference.attemptMark("a", true);
    other.join();
    if (!marked) throw new AssertionError("not marked");
}
