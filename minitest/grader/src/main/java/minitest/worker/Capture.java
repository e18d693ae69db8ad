package minitest.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** Takes what a check prints. It keeps the start, from the latest schedule, and counts the rest. */
final class Capture extends OutputStream {
    static final int MOST_BYTES = 1 << 20;
    private static final int BYTES_KEPT = 2_000;

    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private final Runnable onFlood;
    private final WorkerSupervision supervision;
    private long schedule;
    private long step;
    private long sinceStep;

    private Capture(WorkerSupervision supervision, Runnable onFlood) {
        this.supervision = supervision;
        this.onFlood = onFlood;
        this.schedule = supervision.schedules();
    }

    static Capture install(WorkerSupervision supervision, Runnable onFlood) {
        Capture capture = new Capture(supervision, onFlood);
        // Two streams, since a program may lock one and print on the other.
        System.setOut(new PrintStream(capture, true, UTF_8));
        System.setErr(new PrintStream(capture, true, UTF_8));
        System.setIn(InputStream.nullInputStream());
        return capture;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        if (keep(bytes, offset, length) > MOST_BYTES) {
            onFlood.run();
        }
    }

    /** A program that prints at every step is bounded by the explorer's limit on steps instead. */
    private synchronized long keep(byte[] bytes, int offset, int length) {
        if (schedule != supervision.schedules()) {
            schedule = supervision.schedules();
            kept.reset();
        }
        if (step != supervision.steps()) {
            step = supervision.steps();
            sinceStep = 0;
        }
        kept.write(bytes, offset, Math.min(length, BYTES_KEPT - kept.size()));
        sinceStep += length;
        return sinceStep;
    }

    synchronized String text() {
        return schedule == supervision.schedules() ? kept.toString(UTF_8) : "";
    }
}
