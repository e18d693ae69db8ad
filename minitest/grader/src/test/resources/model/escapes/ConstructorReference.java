// Expect: race
// A constructor of the JDK's reads the list that it copies.
void main() throws Exception {
    List<Integer> list = new ArrayList<>();
    Function<List<Integer>, List<Integer>> copy = ArrayList::new;
    both(() -> copy.apply(list), () -> list.add(1));
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}
