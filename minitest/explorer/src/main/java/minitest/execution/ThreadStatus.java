package minitest.execution;

/** What the model of Java's threads keeps about a process, as far as a run needs to know. */
public interface ThreadStatus {
    /** The process has just been interrupted. */
    void interrupted();

    void ended();
}
