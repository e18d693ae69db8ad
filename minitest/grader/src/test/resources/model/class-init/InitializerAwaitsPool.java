// Expect: deadlock
// A task whose body is a lambda of the class cannot run until the initialiser, which waits for it, is done.
static final boolean MENDED = false;

static class Other {
    static Callable<Integer> task() {
        return () -> 1;
    }
}

static class Config {
    static final int SIZE;

    static {
        try (var pool = Executors.newSingleThreadExecutor()) {
            SIZE = pool.submit(MENDED ? Other.task() : () -> 1).get();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}

void main() {
    int size = Config.SIZE;
}
