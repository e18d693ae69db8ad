// Expect: race
// A default method of the JDK's walks the list for the program's class.
static class Bag implements Iterable<String> {
    final List<String> items = new ArrayList<>(List.of("a"));

    public Iterator<String> iterator() {
        return items.iterator();
    }
}

void main() throws Exception {
    Bag bag = new Bag();
    both(() -> bag.forEach(item -> {}), () -> bag.items.set(0, "b"));
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}
