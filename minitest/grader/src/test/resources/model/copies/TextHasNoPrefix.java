// Expect: proved
// A copy's toString names the JDK's class.
void main() {
    for (Object thing : List.of(new Semaphore(1), new CyclicBarrier(1), new Exchanger<>(), new ReentrantLock())) {
        assert thing.toString().startsWith("java.util.concurrent.") : thing;
    }
}
