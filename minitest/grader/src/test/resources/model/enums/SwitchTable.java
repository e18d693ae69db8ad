// Expect: proved
// Javac keeps a switch's table in a class of its own, whose initialiser runs the enum's.
import java.util.concurrent.atomic.AtomicInteger;

public class SwitchTable {
    static final AtomicInteger MADE = new AtomicInteger();

    static int code(Light light) {
        switch (light) { case RED: return 1; default: return 2; }
    }

    public static void main(String[] args) throws Exception {
        Thread a = new Thread(() -> code(Light.RED)), b = new Thread(() -> code(Light.GREEN));
        a.start(); b.start(); a.join(); b.join();
        if (MADE.get() != 2 || code(Light.RED) != 1) throw new AssertionError(MADE);
    }
}

enum Light { RED, GREEN; Light() { SwitchTable.MADE.incrementAndGet(); } }
