// Expect: passed
// Classes of the JDK keep their names, superclasses and identity.
static class Mine extends ReentrantLock {}

void main() throws Exception {
    if (Mine.class.getSuperclass() != Class.forName("java.util.concurrent.locks.Reentrant" + "Lock".toString()))
        throw new AssertionError("super");
    if (!new LinkedBlockingQueue<>().getClass().getName().equals("java.util.concurrent.LinkedBlockingQueue"))
        throw new AssertionError("name");
    if (!new Semaphore(1).toString().startsWith("java.util.concurrent.Semaphore@"))
        throw new AssertionError("text");
}
