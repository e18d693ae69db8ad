package csp.runtime;

/** A channel that the clock makes ready. No process is behind it: those who wait on it keep its time. */
public interface Timed {
    /** When it will be ready, or {@link Scheduler#FOREVER}. Must take no lock. */
    long due();

    /** Serves a waiter, if the time has come. */
    void fire();
}
