package minitest.model;

/** What a call is turned into, where it is not simply made. */
public sealed interface Rewrite {
    /** It goes to a static method of ours, if the home has one that fits. */
    record Replace(Class<?> home) implements Rewrite {}

    /** It goes to another method of the same class. */
    record Rename(String name) implements Rewrite {}

    /** Its arguments go to a static method of ours, and what that returns to the overload that takes it. */
    record SupplyArgument(Class<?> home, String name) implements Rewrite {}

    /** It is made on what a static method of ours returns for its receiver. */
    record SupplyReceiver(Class<?> home, String name) implements Rewrite {}

    /** In a schedule, it ends the run. */
    record Refuse(String instead) implements Rewrite {}
}
