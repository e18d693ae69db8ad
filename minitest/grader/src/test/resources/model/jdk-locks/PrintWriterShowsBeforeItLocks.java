// Expect: passed
// println(Object) calls toString before it takes the writer's lock, so these two cannot deadlock.
static class Tally {
    public synchronized String toString() {
        return "0";
    }
}

void main() throws Exception {
    var out = new PrintWriter(new ByteArrayOutputStream());
    var tally = new Tally();
    Thread t = Thread.ofPlatform().start(() -> out.println(tally));
    synchronized (tally) {
        out.println("held");
    }
    t.join();
}
