// Expect: failed doubted
// Which thread's exception is suppressed first depends on the schedule.
void main() throws Exception {
    var all = new Exception();
    var mine = new Error();
    Thread t = Thread.ofPlatform().start(() -> all.addSuppressed(new Error()));
    all.addSuppressed(mine);
    t.join();
    if (all.getSuppressed()[0] != mine) throw new AssertionError();
}
