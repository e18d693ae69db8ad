// Expect: race
// A public field of an object of the JDK's.
void main() throws Exception {
    StreamTokenizer tokens = new StreamTokenizer(new StringReader(""));
    both(() -> tokens.nval++, () -> tokens.nval++);
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}
