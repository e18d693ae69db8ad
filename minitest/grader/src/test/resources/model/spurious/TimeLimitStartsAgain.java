// Expect: failed
// A wake-up in mid-wait starts the whole second again, unless the loop works out what is left.
static final boolean MENDED = false;

synchronized void main() throws Exception {
    long start = System.currentTimeMillis();
    for (long left = 1000; left > 0; left = start + 1000 - System.currentTimeMillis()) wait(MENDED ? left : 1000);
    if (System.currentTimeMillis() - start > 1000) throw new AssertionError("it waited too long");
}
