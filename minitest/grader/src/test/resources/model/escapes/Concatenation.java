// Expect: race
// Joining a list to a string reads it.
void main() throws Exception {
    List<Integer> list = new ArrayList<>();
    both(() -> ("is " + list + 1).length(), () -> list.add(1));
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}
