package minitest.execution;

/** A call into the JDK that is under way, from which the program's own code may be called back and take steps. */
public interface EnclosingCall {
    /** Asked at each step: whether the process must keep its turn, since it may hold a lock that the model does not. */
    boolean pins();

    /** Other processes are about to run. */
    void givesUpTurn();

    void tookStep();
}
