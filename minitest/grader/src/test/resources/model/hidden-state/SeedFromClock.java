// Expect: failed doubted
// A seed from the clock is not a constant.
void main() {
    if (new Random(System.nanoTime()).nextInt(1000) == 77) throw new AssertionError();
}
