package minitest.model;

/**
 * The lock that the JDK holds during a call. The program may be called back meanwhile and take steps, so the model
 * holds a lock of its own for as long: no other process can then reach the real one, and block out of sight.
 */
public enum Locking {
    NONE,
    /** The receiver's own monitor, which {@code synchronized} in the program takes too. */
    MONITOR,
    /** One inside the receiver, which its changes take, and the reads of a list's views. */
    PRIVATE,
    /** One that the model cannot name. So the process is pinned: it is not overtaken in a callback, which is a doubt. */
    HIDDEN
}
