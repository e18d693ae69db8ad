package minitest.execution;

/**
 * A running hash of who was about to do what, by which a replay knows its program. It leaves out
 * lines and values, so that a comment or a print does not spoil a token.
 */
public final class Fingerprint {
    private static final int MOST_MARKS = 255;
    private static final int WINDOW = 4_096;

    private final int[] hashes = new int[MOST_MARKS + 1];
    private int marks;
    private int sinceWindow;
    private long window;
    private long lastWindow;

    void mark(int process, String what) {
        window |= 1L << (((process * 31 + what.hashCode()) * 0x9E3779B1) >>> 26);
        if (++sinceWindow == WINDOW) {
            lastWindow = window;
            window = 0;
            sinceWindow = 0;
        }
        if (marks < MOST_MARKS) {
            hashes[marks + 1] = ((hashes[marks] + process) * 31 + what.hashCode()) * 0x9E3779B1;
            marks++;
        }
    }

    /** Whether, as far as 64 bits can tell, the same processes were taking the same kinds of step at the end. */
    public boolean endsLike(Fingerprint other) {
        return (window | lastWindow) == (other.window | other.lastWindow);
    }

    public int marks() {
        return marks;
    }

    /** Sixteen bits for the run up to that many marks, or -1 if it had fewer. */
    public int after(int count) {
        return count > marks ? -1 : hashes[count] >>> 16;
    }
}
