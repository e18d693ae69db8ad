// Expect: deadlock doubted
// Locale.setDefault is static and synchronised.
void main() throws Exception {
    Thread t = new Thread(() -> Locale.setDefault(Locale.getDefault()));
    synchronized (Locale.class) {
        t.start();
        t.join();
    }
}
