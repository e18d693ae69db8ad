// Expect: passed
// Swing's event thread sees the schedule's static fields, and does not initialise them again.
static int clicks = 5;

void main() throws Exception {
    clicks++;
    javax.swing.SwingUtilities.invokeAndWait(() -> clicks++);
    if (clicks != 7) throw new AssertionError(clicks);
}
