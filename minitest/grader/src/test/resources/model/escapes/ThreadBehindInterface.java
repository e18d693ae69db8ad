// Expect: proved
// Starting and joining through an interface order what they always do.
interface Job {
    void start();

    void join() throws InterruptedException;
}

interface Box {
    void put(Object item) throws InterruptedException;

    Object take() throws InterruptedException;
}

static class Queued extends LinkedBlockingQueue<Object> implements Box {}

static class Idle implements Job {
    public void start() {}

    public void join() {}
}

static class Worker extends Thread implements Job {
    final Box box = new Queued();
    Object got;

    public void run() {
        try {
            got = box.take();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}

void main() throws Exception {
    Worker worker = new Worker();
    List<Job> jobs = List.of(worker, new Idle());
    for (Job job : jobs) job.start();
    worker.box.put("x");
    for (Job job : jobs) job.join();
    same("x", worker.got);
}

static void same(Object expected, Object actual) {
    if (!expected.equals(actual)) throw new AssertionError(expected + " is not " + actual);
}
