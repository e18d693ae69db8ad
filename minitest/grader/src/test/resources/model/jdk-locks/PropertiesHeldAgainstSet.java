// Expect: deadlock doubted
// System.setProperty locks the system properties.
void main() throws Exception {
    Thread t = new Thread(() -> System.clearProperty("no.such.key"));
    synchronized (System.getProperties()) {
        t.start();
        t.join();
    }
}
