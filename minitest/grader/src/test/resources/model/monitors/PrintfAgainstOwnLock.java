// Expect: deadlock
// printf calls toString with the stream locked, and println calls it first.
static final boolean MENDED = false;

static class Till {
    synchronized void ring() {
        System.out.println("ring");
    }

    @Override
    public synchronized String toString() {
        return "a till";
    }
}

void main() throws Exception {
    Till till = new Till();
    Thread clerk = Thread.ofPlatform().start(till::ring);
    if (MENDED) System.out.println(till);
    else System.out.printf("%s%n", till);
    clerk.join();
}
