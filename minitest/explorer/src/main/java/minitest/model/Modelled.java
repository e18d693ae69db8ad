package minitest.model;

/** Marks the classes of this model, and the copies of the JDK's classes that run on it. */
public interface Modelled {}
