// Expect: race
// The method is that of the JDK's interface, whatever type the call names.
interface Names extends List<String> {}

static class Kept extends ArrayList<String> implements Names {}

void main() throws Exception {
    Names names = new Kept();
    both(() -> names.add("a"), () -> names.add("b"));
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}
