static class Worker extends Thread {
    boolean done;

    @Override
    public void run() {
        work();
        done = true;
    }

    void work() {}
}

void main() throws InterruptedException {
    Worker worker = new Worker();
    worker.start();
    worker.join();
    if (!worker.done) {
        throw new AssertionError("run() was never called");
    }
}
