// Expect: deadlock
// Two enums whose initialisers use each other deadlock when two threads begin at opposite ends.
static final boolean MENDED = false;

enum Suit {
    HEART;
    static final Object OTHER = Rank.ACE;
}

enum Rank {
    ACE;
    static final Object OTHER = Suit.HEART;
}

void main() throws Exception {
    if (MENDED) Suit.values();
    Thread t = Thread.ofPlatform().start(() -> Suit.valueOf("HEART"));
    EnumSet.allOf(Rank.class);
    t.join();
}
