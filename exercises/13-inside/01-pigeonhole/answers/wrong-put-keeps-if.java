import module java.base;

// put looks only once, so two postmen who are woken together both put.
class Pigeonhole {
    private String letter;

    synchronized void put(String next) throws InterruptedException {
        if (letter != null) wait();
        letter = next;
        notifyAll();
    }

    synchronized String take() throws InterruptedException {
        while (letter == null) wait();
        String taken = letter;
        letter = null;
        notifyAll();
        return taken;
    }

    synchronized String peek() throws InterruptedException {
        while (letter == null) wait();
        return letter;
    }
}
