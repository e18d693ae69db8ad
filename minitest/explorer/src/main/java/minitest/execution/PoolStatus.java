package minitest.execution;

/** A thread's work for the pool or timer that started it. */
public interface PoolStatus {
    Object pool();
}
